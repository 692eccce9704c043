import type { TemplateTag } from '../inline-scripts';
import { type IndexOf, tokensOf } from './tree';

type Role = Omit<TemplateTag, 'start' | 'end'>;

const PRINTING: Role = { prints: true };
const SILENT: Role = { prints: false };
const silent = (block: TemplateTag['block']): Role => ({ prints: false, block });

/** By the lexer's name for the first token of a tag. */
const ROLES = new Map<string, Role>([
  ['OPEN', PRINTING],
  ['OPEN_UNESCAPED', PRINTING],
  ['OPEN_PARTIAL', PRINTING],
  ['COMMENT', SILENT],
  ['OPEN_RAW_BLOCK', SILENT],
  ['END_RAW_BLOCK', SILENT],
  ['OPEN_BLOCK', silent('opens')],
  ['OPEN_INVERSE', silent('opens')],
  ['OPEN_PARTIAL_BLOCK', silent('opens')],
  ['INVERSE', silent('divides')],
  ['OPEN_INVERSE_CHAIN', silent('divides')],
  ['OPEN_ENDBLOCK', silent('closes')],
]);

/** The tree does not say where a block's own tags end, so they are taken from the lexer. */
export function templateTagsOf(source: string, indexOf: IndexOf): TemplateTag[] {
  const templateTags: (Role & { start: number; end: number })[] = [];
  for (const { name, start, end } of tokensOf(source, indexOf)) {
    const role = ROLES.get(name);
    const last = templateTags.at(-1);
    if (role) templateTags.push({ ...role, start, end });
    else if (last && name !== 'CONTENT') last.end = end;
  }
  return templateTags;
}
