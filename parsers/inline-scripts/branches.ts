import { countBefore } from '../line-index';
import { MAX_DEPTH, tooDeep } from '../source-error';
import type { Span } from '../syntax';
import type { TemplateTag } from './template-tags';

/** The stretches of a template of which one is printed: the branches of an `if` or a `case`. */
export type Choice = readonly Span[];

/** The template tags are in order. Blocks that they do not both open and close are left out. */
export function findChoices(templateTags: readonly TemplateTag[]): Choice[] {
  const choices: Choice[] = [];
  const open: { readonly branches: Span[]; start: number | undefined }[] = [];
  for (const { block: part, start, end } of templateTags) {
    const block = open.at(-1);
    if (part === 'opens' || part === 'selects') {
      open.push({ branches: [], start: part === 'opens' ? end : undefined });
      if (open.length > MAX_DEPTH) throw tooDeep(start);
    } else if (part && block) {
      if (block.start !== undefined) block.branches.push({ start: block.start, end: start });
      block.start = end;
      if (part === 'divides') continue;
      open.pop();
      if (block.branches.length > 1) choices.push(block.branches);
    }
  }
  return choices;
}

/** The branches to leave out of a rendering that prints the first of the sorted indexes, and more if it can. */
export function branchesToHide(choices: readonly Choice[], wanted: readonly number[]): TemplateTag[] {
  return choices.flatMap((branches) => {
    const shown = branches.find((branch) => holdsAny(branch, wanted)) ?? branches[0];
    return branches.filter((branch) => branch !== shown).map((branch) => ({ ...branch, prints: false }));
  });
}

function holdsAny({ start, end }: Span, sorted: readonly number[]): boolean {
  return (sorted[countBefore(sorted, (index) => index < start)] ?? end) < end;
}
