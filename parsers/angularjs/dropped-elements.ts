import { type DefaultTreeAdapterTypes, defaultTreeAdapter, html, Token } from 'parse5';
import { MAX_DEPTH, tooDeep } from '../source-error';
import type { Tag } from './recording-parser';

type Element = DefaultTreeAdapterTypes.Element;

interface OpenTag {
  readonly name: string;
  readonly dropped: Element | undefined;
}

const VOID = /^(?:area|base|br|col|embed|frame|hr|img|input|link|meta|source|track|wbr)$/;

/** How deep in a table each part lies. It needs no end tag before another that lies no deeper. */
const TABLE_LEVELS = new Map([
  ...['caption', 'colgroup', 'thead', 'tbody', 'tfoot'].map((name) => [name, 1] as const),
  ['tr', 2],
  ['td', 3],
  ['th', 3],
]);

/**
 * An element for each tag that the parser dropped, such as a `<td>` outside a table. It has its
 * attributes, its parent and its place in the source, but no children: those stayed in the tree.
 */
export function droppedElementsAmong(tags: readonly Tag[], sourceLength: number): Element[] {
  if (!tags.some(({ droppedIn }) => droppedIn)) return [];
  const droppedElements: Element[] = [];
  let open: OpenTag[] = [];
  let depth = 0;
  for (const tag of tags) {
    const { type, tagName: name, location } = tag.token;
    const isEnd = type === Token.TokenType.END_TAG;
    const start = location?.startOffset ?? 0;
    const closed = isEnd ? open.findLastIndex((one) => one.name === name) : firstEndedBy(name, open);
    for (const { dropped } of closed === -1 ? [] : open.splice(closed)) {
      if (!dropped?.sourceCodeLocation) continue;
      dropped.sourceCodeLocation.endOffset = start;
      depth--;
    }
    if (isEnd) continue;
    const dropped = droppedElementOf(tag, sourceLength);
    if (dropped) droppedElements.push(dropped);
    if (VOID.test(name)) continue;
    open.push({ name, dropped });
    if (open.length > 2 * MAX_DEPTH) open = withoutOutermost(open);
    if (dropped && ++depth > MAX_DEPTH) throw tooDeep(start);
  }
  return droppedElements;
}

/** Tags that need no end tag pile up, and each later tag searches the pile. Deep down, only dropped ones matter. */
function withoutOutermost(open: readonly OpenTag[]): OpenTag[] {
  return open.filter(({ dropped }, index) => dropped || index > open.length - MAX_DEPTH / 2);
}

/** The index of the outermost open tag that a start tag ends, or -1. */
function firstEndedBy(name: string, open: readonly OpenTag[]): number {
  const level = TABLE_LEVELS.get(name);
  if (level === undefined) return -1;
  const table = open.findLastIndex((one) => one.name === 'table');
  return open.findIndex((one, index) => index > table && (TABLE_LEVELS.get(one.name) ?? 0) >= level);
}

function droppedElementOf(
  { token: { tagName, attrs, location }, droppedIn }: Tag,
  end: number,
): Element | undefined {
  if (!droppedIn || !location) return undefined;
  return {
    ...defaultTreeAdapter.createElement(tagName, html.NS.HTML, attrs),
    parentNode: droppedIn,
    sourceCodeLocation: { ...location, startTag: location, endOffset: end },
  };
}
