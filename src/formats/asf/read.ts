import type { XmlElement } from '@rgrove/parse-xml';
import { decodeHTMLStrict } from 'entities/decode';
import type { Leaf } from '../../catalog/keyed/leaf';
import { childOf, childrenOf, noteLines, requiredAttribute, type XmlFile } from '../xml/document';
import { type Piece, piecesOf } from '../xml/pieces';
import { taggedTexts } from '../xml/tagged-text';

export const TAGS = 'asf-tags';

/** Each by `idOf`. Of two with one path, the last counts. */
export interface Outline {
  readonly strings: Map<string, { readonly element: XmlElement; readonly leaf: Leaf }>;
  readonly sets: Map<string, XmlElement>;
}

export const idOf = (path: readonly unknown[]) => path.join('\0');

/** The DTD that these files name, and that is never fetched, gives them HTML's entities. */
export function htmlEntity(reference: string): string | undefined {
  const text = decodeHTMLStrict(reference);
  return text === reference ? undefined : text;
}

/** Throws `Failure`. */
export function outlineOf(file: XmlFile): Outline {
  const outline: Outline = { strings: new Map(), sets: new Map() };
  const visit = (set: XmlElement, above: readonly string[]) => {
    for (const element of childrenOf(set, 'set', 'str')) {
      const path = [...above, requiredAttribute(element, 'name', file)];
      if (element.name === 'str')
        outline.strings.set(idOf(path), { element, leaf: leafOf(element, path, file) });
      else {
        outline.sets.set(idOf(path), element);
        visit(element, path);
      }
    }
  };
  visit(file.root, []);
  return outline;
}

/** Any `<val>` after the first is a variant, such as for one platform. */
function leafOf(element: XmlElement, path: readonly string[], file: XmlFile): Leaf {
  const standIn = (child: XmlElement): Piece[] | undefined => {
    if (child.name === 'param') return [`%{${requiredAttribute(child, 'name', file)}}`];
    return child.name === 'dnt' ? piecesOf(child, standIn) : undefined;
  };
  const { texts, flags } = taggedTexts([piecesOf(childOf(element, 'val'), standIn)], TAGS);
  const notes = noteLines(childOf(element, 'desc')?.text);
  return { path, text: texts[0], flags, notes, line: file.lines.lineAt(element.start) };
}
