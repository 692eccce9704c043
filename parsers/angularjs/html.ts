import { type DefaultTreeAdapterTypes, defaultTreeAdapter, parseFragment } from 'parse5';
import type { Locate } from '../embed';
import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';
import { droppedElementsAmong } from './dropped-elements';
import { type DroppedText, RecordingParser } from './recording-parser';

export type Node = DefaultTreeAdapterTypes.ChildNode;
export type Element = DefaultTreeAdapterTypes.Element;

/** In a fragment the parser would drop these tags with their attributes. */
const DOCUMENT_TAG = /<(?:html|head|body)[\s>]/i;
/** `html` and `body`, which the parser adds. */
const IMPLIED_DEPTH = 2;
const DIRECTIVE_PREFIX = /^(?:x|data)[-:_]/;
const CHARACTER_REFERENCE = /&#?\w+;/y;

export interface Html {
  /** The top-level nodes, as a browser builds them. */
  readonly nodes: readonly Node[];
  /** What a browser drops where it stands. A directive may yet put it where it belongs. */
  readonly droppedElements: readonly Element[];
  readonly droppedTexts: readonly DroppedText[];
}

/** Parses a page or a partial. */
export function parseHtml(source: string): Html {
  const isPage = DOCUMENT_TAG.test(source);
  const options = parserOptions(source);
  const parser = isPage
    ? new RecordingParser(options)
    : (RecordingParser.getFragmentParser(null, options) as RecordingParser);
  parser.tokenizer.write(source, true);
  const { childNodes: nodes } = isPage ? parser.document : parser.getFragment();
  return {
    nodes,
    droppedElements: droppedElementsAmong(parser.tags, source.length),
    droppedTexts: parser.droppedTexts,
  };
}

/** A dropped element with the children that it would have in its proper place. */
export function withChildren(dropped: Element, source: string): Element {
  const { startTag, endOffset } = dropped.sourceCodeLocation ?? {};
  const content = source.slice(startTag?.endOffset, endOffset);
  return {
    ...dropped,
    childNodes: parseFragment(dropped, content, parserOptions(content, startTag?.endOffset)).childNodes,
  };
}

/** `origin` is where the text to parse starts in the source. */
function parserOptions(text: string, origin = 0) {
  let depth = 0;
  let elements = 0;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    // Checked while parsing, as the parser's time grows with the square of the depth.
    onItemPush(element) {
      const start = origin + (element.sourceCodeLocation?.startOffset ?? 0);
      if (++depth > MAX_DEPTH + IMPLIED_DEPTH) throw tooDeep(start);
      // A browser opens each unclosed `<b>` again in every later paragraph.
      if (++elements > text.length + MAX_DEPTH)
        throw new SourceError(
          'too many formatting elements, such as this one, are never closed',
          start,
          'too-deep',
        );
    },
    onItemPop: () => void depth--,
  };
  return { treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false };
}

export function childrenOf(element: Element): Node[] {
  return 'content' in element
    ? (element as DefaultTreeAdapterTypes.Template).content.childNodes
    : element.childNodes;
}

/** To AngularJS, `data-translate-n`, `x-translate-n` and `translate:n` are all `translate-n`. */
export function directiveName(name: string): string {
  return name.replace(DIRECTIVE_PREFIX, '').replace(/[:_]/g, '-');
}

export function attributeOf(element: Element, directive: string): string | undefined {
  return element.attrs.find(({ name }) => directiveName(name) === directive)?.value;
}

/** Maps `text`, in which the parser has resolved character references, to where it stands in the source. */
export function locateText(text: string, source: string, start: number, end: number): number | Locate {
  if (source.startsWith(text, start)) return start;
  const origins: number[] = [];
  for (let at = start; at < end && origins.length < text.length; ) {
    CHARACTER_REFERENCE.lastIndex = at;
    const reference = CHARACTER_REFERENCE.exec(source)?.[0];
    if (reference && !text.startsWith(reference, origins.length)) {
      origins.push(at);
      if ((text.codePointAt(origins.length - 1) ?? 0) > 0xffff) origins.push(at);
      at += reference.length;
    } else {
      if (source[at] === text[origins.length]) origins.push(at);
      at++;
    }
  }
  return (index) => origins[index] ?? end;
}
