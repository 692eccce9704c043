/** An element's mixed content, as a row of characters and tags. */
import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { attributesText } from './write';

export interface Tag {
  /** As XML: `<b>`, `</b>` or `<x id="1"/>`. */
  readonly tag: string;
  readonly name: string;
}

/** No two strings are neighbours. */
export type Piece = string | Tag;

/** Prefixes that need no declaration in a text: XML's own, and the one that Android's files all use. */
export const KNOWN_PREFIXES = ['xml', 'xmlns', 'xliff'];

/** `standIn` gives what takes the place of an element that is no tag to a translator. */
export function piecesOf(
  element: XmlElement | undefined,
  standIn?: (child: XmlElement) => readonly Piece[] | undefined,
): Piece[] {
  const pieces: Piece[] = [];
  const visit = ({ children }: XmlElement) => {
    for (const child of children) {
      if (child instanceof XmlText) pieces.push(child.text);
      if (!(child instanceof XmlElement)) continue;
      const others = standIn?.(child);
      for (const other of others ?? []) pieces.push(other);
      if (others) continue;
      const { name, children: inner } = child;
      pieces.push({
        name,
        tag: `<${name}${attributesText(selfContained(child))}${inner.length > 0 ? '>' : '/>'}`,
      });
      visit(child);
      if (inner.length > 0) pieces.push({ name, tag: `</${name}>` });
    }
  };
  if (element) visit(element);
  return joined(pieces);
}

export function joined(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces) {
    const last = result.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') result[result.length - 1] = last + piece;
    else if (piece !== '') result.push(piece);
  }
  return result;
}

export function isTag(piece: Piece): piece is Tag {
  return typeof piece !== 'string';
}

/** The pieces as XML, by a format's own way of writing characters. */
export function written(pieces: readonly Piece[], write: (text: string) => string): string {
  return pieces.map((piece) => (isTag(piece) ? piece.tag : write(piece))).join('');
}

/** The prefixes in an element's own names that want a declaration. */
export function prefixesOf({ name, attributes }: XmlElement): string[] {
  return [name, ...Object.keys(attributes)]
    .flatMap((one) => (one.includes(':') ? one.slice(0, one.indexOf(':')) : []))
    .filter((prefix) => !KNOWN_PREFIXES.includes(prefix));
}

export function namespaceOf(prefix: string, element: unknown): string | undefined {
  if (!(element instanceof XmlElement)) return undefined;
  return element.attributes[`xmlns:${prefix}`] ?? namespaceOf(prefix, element.parent);
}

/** A tag takes its namespaces along, as the file that it goes to may not declare them. */
function selfContained(element: XmlElement): Record<string, string | undefined> {
  const declarations = prefixesOf(element).map((prefix) => [`xmlns:${prefix}`, namespaceOf(prefix, element)]);
  return { ...element.attributes, ...Object.fromEntries(declarations) };
}
