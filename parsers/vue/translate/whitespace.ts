import { type Child, COMMENT, ELEMENT, TEXT } from '../nodes';
import type { Runtime } from './rendering';

/** What an element renders: text, and nodes that are neither text nor comment. */
export type Content = string | Child;

const BLANK = /^[ \t\n\f\r]*$/;

/** An element's children after its Vue's default rule for whitespace. `verbatim` is true inside `<pre>`. */
export function contentOf(children: readonly Child[], runtime: Runtime, verbatim: boolean): Content[] {
  const nodes = children.filter(({ type }) => type !== COMMENT);
  if (verbatim) return nodes.map((node) => (node.type === TEXT ? node.content : node));
  return runtime === 'vue-gettext' ? vue2Content(nodes) : vue3Content(nodes);
}

/**
 * Vue 2 makes blank text one space, drops it at either end, and keeps other text as it is. vue-gettext
 * then takes any run of two or more blanks for a space, so the key need not change with the indentation.
 */
function vue2Content(nodes: readonly Child[]): Content[] {
  const isBlank = (node: Child) => node.type === TEXT && node.loc.source.trim() === '';
  const first = nodes.findIndex((node) => !isBlank(node));
  const last = nodes.findLastIndex((node) => !isBlank(node));
  return nodes.slice(first, last + 1).map((node) => {
    if (node.type !== TEXT) return node;
    return isBlank(node) ? ' ' : node.content.replace(/[ \t\n\f\r]{2,}/g, ' ');
  });
}

/** Vue 3 makes each run one space. It drops blank text at either end, and a line break between elements. */
function vue3Content(nodes: readonly Child[]): Content[] {
  const content = joinedTexts(nodes);
  const isElement = (item: Content | undefined) => typeof item === 'object' && item.type === ELEMENT;
  return content.map((item, index) => {
    if (typeof item !== 'string') return item;
    if (!BLANK.test(item)) return item.replace(/[ \t\n\f\r]+/g, ' ');
    const [before, after] = [content[index - 1], content[index + 1]];
    return !before || !after || (isElement(before) && isElement(after) && item.includes('\n')) ? '' : ' ';
  });
}

/** A build for production has no comments, so the text on both sides of one is a single text. */
function joinedTexts(nodes: readonly Child[]): Content[] {
  const content: Content[] = [];
  for (const node of nodes) {
    if (node.type !== TEXT) content.push(node);
    else {
      // The parser has already made a space of blank text, and with that lost its line breaks.
      const text = BLANK.test(node.loc.source) ? node.loc.source : node.content;
      content.push(typeof content.at(-1) === 'string' ? content.pop() + text : text);
    }
  }
  return content;
}
