/** Nunjucks has no `trans` tag. Those that projects add agree only on a block of plain text. */
import { bodyOf } from '../jinja-tags/read';
import type { Tag } from '../jinja-tags/scan';
import { unreadTransBlocks } from '../jinja-tags/trans-blocks';
import { literalWithLineEnds, type Query, type Span, type Syntax } from '../syntax';

/** Adds each plain block's message to `found`, and a warning for every other. Returns the blocks that it read. */
export function readTransBlocks(source: string, tags: readonly Tag[], query: Query, found: Syntax): Span[] {
  const read = new Map<Tag, Span>();
  (readsBlocks(query) ? tags : []).forEach((tag, index) => {
    const next = tags[index + 1];
    if (!next || tag.name?.text !== 'trans' || tag.tokens.length > 0) return;
    const [msgid] = bodyOf(source, tag, next).values;
    if (msgid?.kind !== 'literal') return;
    found.elements.push({
      start: tag.start,
      end: tag.end,
      msgid: literalWithLineEnds(msgid.text, msgid.start),
    });
    read.set(tag, { start: tag.start, end: next.end });
  });
  const others = tags.filter((tag) => !read.has(tag));
  for (const warning of unreadTransBlocks(others, query)) found.warnings.push(warning);
  return [...read.values()];
}

/**
 * The block counts as a default keyword, so a spec that replaces those, as a drop-in parser's does,
 * gets what it names and no more. If `trans` is a keyword, the block is a call of it.
 */
function readsBlocks({ names, chosen = names }: Query): boolean {
  const own = new Set([...chosen].map((path) => path.slice(path.lastIndexOf('.') + 1)));
  return !names.has('trans') && [...names].some((name) => !own.has(name));
}
