import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { MAX_DEPTH, tooDeep } from '../../../parsers/source-error';
import type { Input } from '../format';
import { declaredIn, openText, type TextFile } from '../text-file';
import { declaredEntities, type Entities } from './entities';

export interface XmlFile extends TextFile {
  readonly root: XmlElement;
  /** One level of the file's indentation. */
  readonly indent: string;
}

const DECLARED_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)/;
/** A start tag or an empty element's. It ends before the next `<`, so that no text is searched twice. */
export const START_TAG = /<[^\s!?/<>][^"'<>]*(?:(?:"[^"<]*"|'[^'<]*')[^"'<>]*)*>/;
const OPAQUE = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)/s;
const STRUCTURE = new RegExp(`${OPAQUE.source}|<!ENTITY|</|${START_TAG.source}`, 'gs');
const POSITION_AND_EXCERPT = / \(line \d+, column \d+\)\n.*/s;

/** No file or address that a DTD names is opened. `known` has names beyond XML's five. Throws `Failure`. */
export function openXml(input: Input, rootName: string, known?: Entities): XmlFile {
  const declared = declaredIn(input, DECLARED_ENCODING);
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  const file = openText(input, /^utf-?(?:16|32)/i.test(declared ?? '') ? 'utf-8' : declared);
  const own = declaredEntities(file, entityDeclarationsIn(file));
  const root = parsed(file, (reference) => own(reference) ?? known?.(reference));
  if (root.name !== rootName)
    throw file.failure(root.start, {
      code: 'syntax',
      message: `the root element is <${root.name}>, not <${rootName}>`,
    });
  const indent = /\n([ \t]+)<[^!]/.exec(file.text.slice(root.start))?.[1] ?? '    ';
  return { ...file, root, indent };
}

/** Where entities are declared. It checks the depth, as the parser recurses with no limit of its own. */
function entityDeclarationsIn({ text, failure }: TextFile): number[] {
  const declarations: number[] = [];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRUCTURE)) {
    if (token === '<!ENTITY') declarations.push(index);
    else if (token === '</') depth--;
    else if (!/^<[!?]/.test(token) && !token.endsWith('/>') && ++depth > MAX_DEPTH)
      throw failure(index, { code: 'too-deep', message: tooDeep(index).message });
  }
  return declarations;
}

function parsed({ text, failure }: TextFile, entities: Entities): XmlElement {
  try {
    const options = { includeOffsets: true, preserveComments: true };
    const root = parseXml(text, { ...options, resolveUndefinedEntity: entities }).root as XmlElement;
    // In a file with astral characters, the package puts the very end at infinity.
    root.end = Math.min(root.end, text.length);
    return root;
  } catch (thrown) {
    if (!(thrown instanceof XmlError)) throw thrown;
    // It counts an error's position in code points, though a node's in UTF-16 units.
    const index = [...text].slice(0, thrown.pos).join('').length;
    throw failure(index, {
      code: 'syntax',
      message: `invalid XML: ${thrown.message.replace(POSITION_AND_EXCERPT, '')}`,
    });
  }
}

/** With no names, all of them. */
export function childrenOf(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && (names.length === 0 || names.includes(child.name)),
  );
}

export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return childrenOf(parent, name)[0];
}

export function isBlank(node: unknown): boolean {
  return node instanceof XmlText && node.text.trim() === '';
}

/** Throws `Failure`. */
export function requiredAttribute(element: XmlElement, name: string, { failure }: XmlFile): string {
  const value = element.attributes[name];
  if (value) return value;
  throw failure(element.start, { code: 'syntax', message: `this <${element.name}> has no ${name}` });
}

/** The lines of a comment or a description, without the indentation that they have in the file. */
export function noteLines(text = ''): string[] {
  return text.split('\n').flatMap((line) => line.trim() || []);
}
