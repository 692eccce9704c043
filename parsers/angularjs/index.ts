import { embed } from '../embed';
import { kindOfScript } from '../inline-scripts/kinds';
import { readRegion } from '../inline-scripts/region';
import { mentions } from '../mentions';
import { SourceError } from '../source-error';
import { emptySyntax, type Parse, type Query, type Syntax } from '../syntax';
import { translateElement } from '../translate-element';
import { contentOf } from './content';
import { Expressions } from './expressions';
import {
  attributeOf,
  childrenOf,
  directiveName,
  type Element,
  locateText,
  type Node,
  parseHtml,
  withChildren,
} from './html';

/** One template while it is read. */
interface Page {
  readonly source: string;
  readonly query: Query;
  readonly expressions: Expressions;
  readonly found: Syntax;
  /** Where the elements read so far start. The parser copies an element to mend misnested tags. */
  readonly seen: Set<number>;
  /** How many `<script>` templates it stands in. */
  readonly nesting: number;
}

/** HTML's own `translate` attribute, which the directive leaves alone. */
const BROWSER_HINT = /^(?:yes|no)$/i;
const TEMPLATE_TYPE = /^text\/(?:ng-template|html)$/i;
/** A fault in such a script is an error, as in a file: no tag of a template can be its cause. */
const STANDARD_TYPE = /^(?:module|(?:text|application)\/(?:java|ecma)script|)$/i;
/** A script holds another only if an end tag is missing, and each level is parsed anew. */
const MAX_NESTING = 16;
const BEFORE_VALUE = /^[^=]*=\s*["']?/;

/** Reads an AngularJS template as angular-gettext does. */
export const parseAngularJs: Parse = (source, query) => readPage(source, query, 0);

function readPage(source: string, query: Query, nesting: number): Syntax {
  const found = emptySyntax();
  const page: Page = { source, query, expressions: new Expressions(query), found, seen: new Set(), nesting };
  const { nodes, droppedElements, droppedTexts } = parseHtml(source);
  readNodes(nodes, page);
  for (const dropped of droppedElements.filter(isBindable))
    readTag(isTranslated(dropped) ? withChildren(dropped, source) : dropped, page);
  for (const { value, location } of droppedTexts)
    readText(value, location.startOffset, location.endOffset, page);
  return found;
}

function readNodes(nodes: readonly Node[], page: Page): void {
  for (const node of nodes) {
    const { startOffset: start = 0, endOffset: end = 0 } = node.sourceCodeLocation ?? {};
    if ('tagName' in node) readElement(node, page);
    else if ('data' in node) page.found.comments.push({ start, end, text: node.data, block: false });
    else if ('value' in node) readText(node.value, start, end, page);
  }
}

function readText(text: string, start: number, end: number, { source, expressions, found }: Page): void {
  if (expressions.mayHoldMessage(text))
    embed(found, locateText(text, source, start, end), () => expressions.inText(text));
}

function readElement(element: Element, page: Page): void {
  if (stopsBinding(element)) return;
  readTag(element, page);
  // A translation is compiled in its turn, so what a translated element holds is read too.
  if (element.tagName === 'script') readScript(element, page);
  else readNodes(childrenOf(element), page);
}

/** Reads an element's attributes, and the element itself if it is a message. */
function readTag(element: Element, page: Page): void {
  const tag = element.sourceCodeLocation?.startTag;
  if (!tag || page.seen.has(tag.startOffset)) return;
  page.seen.add(tag.startOffset);
  readAttributes(element, page);
  const content = isTranslated(element) ? contentOf(element, page.source) : '';
  const attribute = (name: string) => attributeOf(element, name);
  if (content)
    page.found.elements.push(
      translateElement({ start: tag.startOffset, end: tag.endOffset, content, attribute }),
    );
}

function stopsBinding(element: Element): boolean {
  return attributeOf(element, 'ng-non-bindable') !== undefined;
}

function isBindable(element: Element): boolean {
  const { parentNode: parent } = element;
  return !stopsBinding(element) && (!parent || !('tagName' in parent) || isBindable(parent));
}

function isTranslated(element: Element): boolean {
  const value = attributeOf(element, 'translate');
  return value === undefined ? directiveName(element.tagName) === 'translate' : !BROWSER_HINT.test(value);
}

function readAttributes(element: Element, { source, expressions, found }: Page): void {
  const { attrs: locations, startOffset = 0, endOffset = 0 } = element.sourceCodeLocation ?? {};
  for (const { name, prefix, value } of element.attrs) {
    if (!expressions.mayHoldMessage(value)) continue;
    const written = (prefix ? `${prefix}:${name}` : name).toLowerCase();
    const { startOffset: start, endOffset: end } = locations?.[written] ?? { startOffset, endOffset };
    const valueStart = start + (BEFORE_VALUE.exec(source.slice(start, end))?.[0].length ?? 0);
    embed(found, locateText(value, source, valueStart, end), () => expressions.inAttribute(name, value));
  }
}

function readScript(script: Element, { query, found, nesting }: Page): void {
  const [text] = script.childNodes;
  if (!text || !('value' in text)) return;
  const type = attributeOf(script, 'type')?.trim();
  embed(found, text.sourceCodeLocation?.startOffset ?? 0, () => {
    if (nesting === MAX_NESTING)
      throw new SourceError('the scripts round this one are never closed', 0, 'too-deep');
    if (TEMPLATE_TYPE.test(type ?? '')) return readPage(text.value, query, nesting + 1);
    if (!mentions(text.value, query)) return emptySyntax();
    if (STANDARD_TYPE.test(type ?? '')) return parseScript(text.value, query);
    return readRegion({ kind: kindOfScript(type) }, text.value, [], parseScript, query);
  });
}

/** A page has JavaScript's keywords, so its scripts are read with the rest of it. */
const parseScript: Parse = (source, query) =>
  (require('../javascript') as typeof import('../javascript')).parseJavaScript(source, query);
