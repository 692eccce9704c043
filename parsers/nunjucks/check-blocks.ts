import type { Tag } from '../jinja-tags/scan';
import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';

/** The blocks that Nunjucks has built in. How a project's own tags pair up is not known. */
const END_TAGS = new Map([
  ['if', 'endif'],
  ['ifAsync', 'endif'],
  ['for', 'endfor'],
  ['asyncEach', 'endeach'],
  ['asyncAll', 'endall'],
  ['block', 'endblock'],
  ['macro', 'endmacro'],
  ['call', 'endcall'],
  ['filter', 'endfilter'],
  ['switch', 'endswitch'],
]);
const ENDS = new Set(END_TAGS.values());

/** Throws unless every built-in block is closed by its own end tag. */
export function checkBlocks(tags: readonly Tag[]): void {
  const open: { readonly start: number; readonly endTag: string }[] = [];
  const unclosed = (block: (typeof open)[number]) =>
    new SourceError(`this block has no {% ${block.endTag} %}`, block.start);

  for (const { name, start } of tags) {
    if (!name) continue;
    const endTag = END_TAGS.get(name.text);
    if (endTag && open.push({ start, endTag }) > MAX_DEPTH) throw tooDeep(start);
    if (!ENDS.has(name.text)) continue;
    const block = open.pop();
    if (!block) throw new SourceError(`this {% ${name.text} %} closes nothing`, start);
    if (block.endTag !== name.text) throw unclosed(block);
  }
  const last = open.pop();
  if (last) throw unclosed(last);
}
