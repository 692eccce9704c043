import { countBefore } from '../line-index';
import { MAX_DEPTH, tooDeep } from '../source-error';
import type { Span } from '../syntax';
import type { Tag } from './tags';

/** The stretches of a template of which one is printed: the branches of an `if` or a `case`. */
export type Choice = readonly Span[];

const KEYWORD_OPENER = /^(?:if|unless|case|while|until|for|begin)\b/;
const BLOCK_OPENER = /(?:\bdo|\{)(?: *\|[^|]*\|)?(?: *#[^#\n]*)?$/;
const DIVIDER = /^(?:else|elsif|when|in|rescue)\b/;
const CLOSER = /^(?:end\b|\})/;
const CLOSES_ITSELF = /\bend$/;

export function findChoices(source: string, tags: readonly Tag[]): Choice[] {
  const choices: Choice[] = [];
  const open: { readonly branches: Span[]; start: number | undefined }[] = [];
  for (const tag of tags) {
    if (tag.kind === 'comment') continue;
    const code = source.slice(tag.code.start, tag.code.end).trim();
    const block = open.at(-1);
    if (block && (DIVIDER.test(code) || CLOSER.test(code))) {
      if (block.start !== undefined) block.branches.push({ start: block.start, end: tag.start });
      block.start = tag.end;
      if (!CLOSER.test(code)) continue;
      open.pop();
      if (block.branches.length > 1) choices.push(block.branches);
    } else if (KEYWORD_OPENER.test(code) ? !CLOSES_ITSELF.test(code) : BLOCK_OPENER.test(code)) {
      // Nothing is printed between `case` and the first `when`.
      const start = code.startsWith('case') && !/\bwhen\b/.test(code) ? undefined : tag.end;
      if (open.push({ branches: [], start }) > MAX_DEPTH) throw tooDeep(tag.start);
    }
  }
  return choices;
}

/** The branches to leave out of a rendering that prints the first of the sorted indexes, and more if it can. */
export function branchesToHide(choices: readonly Choice[], wanted: readonly number[]): Span[] {
  return choices.flatMap((branches) => {
    const shown = branches.find((branch) => holdsAny(branch, wanted)) ?? branches[0];
    return branches.filter((branch) => branch !== shown);
  });
}

function holdsAny({ start, end }: Span, sorted: readonly number[]): boolean {
  return (sorted[countBefore(sorted, (index) => index < start)] ?? end) < end;
}
