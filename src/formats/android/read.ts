import { XmlComment, XmlElement } from '@rgrove/parse-xml';
import type { Leaf } from '../../catalog/keyed/leaf';
import { CATEGORIES, isCategory } from '../../catalog/plurals/categories';
import { alternatives, quoted } from '../../diagnostics/wording';
import { childrenOf, noteLines, requiredAttribute, type XmlFile } from '../xml/document';
import { taggedTexts } from '../xml/tagged-text';
import { hasEscapedPair, PAIRS, readText, TAGS } from './text';

export type Kind = 'string' | 'string-array' | 'plurals';

export interface Resource {
  readonly element: XmlElement;
  /** It has no leaves if it is not for translators. */
  readonly isTranslatable: boolean;
  readonly leaves: readonly Leaf[];
}

const REFERENCE = /^(?:@(?:null|empty)$|@[*+]?(?:[\w.]+:)?[a-z-]+\/.|\?(?:[^/]+$|(?:[\w.]+:)?attr\/.))/s;
/** What an `<array>`, unlike a `<string-array>`, takes for a number, dimension, truth value or colour. */
const TYPED =
  /^(?:[-+]?(?:\d+\.?|\d*\.\d+)(?:px|di?p|sp|pt|in|mm|%p?)?|0x[\da-f]+|true|false|#[\da-f]{3,8})$/i;

/** The three kinds may share a name. */
export const idOf = (kind: Kind, key: string) => `${kind}/${key}`;

/** By `idOf`, in the file's order. Throws `Failure`. */
export function readResources(file: XmlFile): Map<string, Resource> {
  const resources = new Map<string, Resource>();
  for (const [element, notes] of withNotes(file)) {
    const kind = kindOf(element);
    if (!kind) continue;
    const { product, translatable } = element.attributes;
    const key = requiredAttribute(element, 'name', file).trim() + (product ? `[product=${product}]` : '');
    if (resources.has(idOf(kind, key)))
      throw file.failure(element.start, {
        code: 'syntax',
        message: `there is a <${kind}> named ${quoted(key)} already`,
      });
    const isTranslatable = translatable !== 'false';
    const leaves = isTranslatable
      ? leavesOf(element, kind, key, file).map((leaf) => ({ ...leaf, notes }))
      : [];
    resources.set(idOf(kind, key), { element, isTranslatable, leaves });
  }
  return resources;
}

function kindOf(element: XmlElement): Kind | undefined {
  const { name, attributes } = element;
  if (name === 'string' || name === 'string-array' || name === 'plurals') return name;
  if (name === 'item') return attributes.type === 'string' ? 'string' : undefined;
  const items = name === 'array' ? childrenOf(element, 'item').map(({ text }) => text.trim()) : [];
  const isTexts = items.some((item) => !REFERENCE.test(item)) && !items.some((item) => TYPED.test(item));
  return isTexts ? 'string-array' : undefined;
}

/** A comment speaks of the element that ends on its line, or else of the one right below it. */
function withNotes({ root, lines }: XmlFile): Map<XmlElement, string[]> {
  const notes = new Map<XmlElement, string[]>();
  let above: string[] = [];
  let last: XmlElement | XmlComment | undefined;
  for (const node of root.children) {
    if (!(node instanceof XmlElement || node instanceof XmlComment)) continue;
    const distance = last ? lines.lineAt(node.start) - lines.lineAt(last.end) : 0;
    if (distance > 1) above = [];
    if (node instanceof XmlElement) {
      notes.set(node, above);
      above = [];
    } else {
      const into = (distance === 0 && last instanceof XmlElement && notes.get(last)) || above;
      for (const line of noteLines(node.content)) into.push(line);
    }
    last = node;
  }
  return notes;
}

function leavesOf(element: XmlElement, kind: Kind, key: string, file: XmlFile): Leaf[] {
  if (kind === 'string') return contentsOf([element], file).map((one) => ({ ...one, path: [key] }));
  const items = childrenOf(element, 'item');
  if (kind === 'string-array')
    return items.flatMap((item, index) =>
      contentsOf([item], file).map((one) => ({ ...one, path: [key, index] })),
    );
  const contents = contentsOf(items, file);
  return items.map((item, at) => {
    const category = requiredAttribute(item, 'quantity', file).trim();
    if (isCategory(category)) return { ...contents[at], path: [key], category };
    throw file.failure(item.start, {
      code: 'syntax',
      message: `${quoted(category)} is not a quantity`,
      remedy: `use ${alternatives(CATEGORIES)}`,
    });
  });
}

/** Of elements that share an entry, and so their flags. */
function contentsOf(elements: readonly XmlElement[], file: XmlFile): Omit<Leaf, 'path'>[] {
  const references = elements.map((one) => childrenOf(one).length === 0 && REFERENCE.test(one.text.trim()));
  const { texts, flags } = taggedTexts(
    elements.map((one, at) => (references[at] ? [] : readText(one, file))),
    TAGS,
  );
  if (elements.some(hasEscapedPair)) flags.push(PAIRS);
  return elements.map(({ start, text }, at) => ({
    ...(references[at] ? { value: { type: 'reference', source: text.trim() } } : { text: texts[at], flags }),
    line: file.lines.lineAt(start),
  }));
}
