import { parseXml, type XmlDocument, type XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { SourceError, tooDeep } from '../source-error';

const OPTIONS = { includeOffsets: true, preserveCdata: true, preserveComments: true };
const POSITION_AND_EXCERPT = / \(line \d+, column \d+\)\n.*/s;

/**
 * Like GtkBuilder's own parser, this one skips the DTD: it opens no file or address, and knows only
 * XML's five entities. Any other is an error, so none can be made to expand.
 */
export function readXml(source: string): XmlDocument {
  try {
    // A lone CR is a line break in XML; the package would copy the text once for each.
    return parseXml(source.replaceAll('\r', '\n'), OPTIONS);
  } catch (error) {
    // The package recurses with no limit of its own, and runs out of stack far past ours.
    if (error instanceof RangeError) throw tooDeep(0);
    if (!(error instanceof XmlError)) throw error;
    const message = error.message.replace(POSITION_AND_EXCERPT, '');
    throw new SourceError(`invalid XML: ${message}`, indexOfCodePoint(source, error.pos));
  }
}

/** The text and CDATA sections that stand directly in the element. */
export function ownText({ children }: XmlElement): string {
  return children.map((child) => (child instanceof XmlText ? child.text : '')).join('');
}

/** The package counts an error's position in code points, though a node's in UTF-16 units. */
function indexOfCodePoint(text: string, count: number): number {
  let index = 0;
  for (let seen = 0; seen < count; seen++) index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  return index;
}
