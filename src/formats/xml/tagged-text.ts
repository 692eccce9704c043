/**
 * How a text with real tags differs, in PO, from one that only shows `<b>`. The first has its format's flag,
 * such as `android-tags`, and in it `&lt;` stands for a `<` that would look like a tag. The second has
 * `no-android-tags`, so that it does not take the flag from its source text.
 */
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { MAX_DEPTH } from '../../../parsers/source-error';
import { quoted } from '../../diagnostics/wording';
import type { Target } from '../format';
import { childrenOf, START_TAG } from './document';
import { isTag, joined, namespaceOf, type Piece, prefixesOf, written } from './pieces';
import { reference } from './write';

const SPECIAL = /<(?=[\p{L}_/])|&(?=(?:lt|gt|amp);)/gu;
const TAG = new RegExp(`((?=<[\\p{L}_])${START_TAG.source}|</[^\\s<>]+\\s*>)`, 'u');
const CHARACTERS: Readonly<Record<string, string>> = { '&lt;': '<', '&gt;': '>', '&amp;': '&' };

/** Texts that share one entry, and so its flags. */
export function taggedTexts(
  all: readonly (readonly Piece[])[],
  flag: string,
): { texts: string[]; flags: string[] } {
  if (all.some((pieces) => pieces.some(isTag)))
    return {
      texts: all.map((pieces) => written(pieces, (text) => text.replace(SPECIAL, reference))),
      flags: [flag],
    };
  const texts = all.map((pieces) => pieces.join(''));
  return { texts, flags: texts.some((text) => text.search(SPECIAL) !== -1) ? [`no-${flag}`] : [] };
}

export interface Tagging {
  readonly key: string;
  readonly flags: readonly string[] | undefined;
  readonly flag: string;
  /** The only tags that the format has, if it limits them. */
  readonly names?: readonly string[] | undefined;
}

/** The way back. Tags that would break the file are written as characters, with a warning. */
export function piecesOfText(text: string, { key, flags, flag, names }: Tagging, { warn }: Target): Piece[] {
  if (!flags?.includes(flag)) return [text];
  const pieces = text.split(TAG).map((part, at): Piece => {
    if (at % 2 === 0) return part.replace(/&(?:lt|gt|amp);/g, (one) => CHARACTERS[one] ?? one);
    const name = /[^\s</>]+/.exec(part)?.[0] ?? '';
    return !names || names.includes(name) ? { tag: part, name } : part;
  });
  if (areWellFormed(pieces)) return joined(pieces);
  warn({
    code: 'not-held',
    message: `the tags of ${quoted(key)} are not well-formed, so they are written as plain text`,
  });
  return [pieces.map((piece) => (isTag(piece) ? piece.tag : piece)).join('')];
}

function areWellFormed(pieces: readonly Piece[]): boolean {
  let depth = 0;
  for (const { tag } of pieces.filter(isTag)) {
    depth += tag.startsWith('</') ? -1 : tag.endsWith('/>') ? 0 : 1;
    // The file's own elements count towards the limit too.
    if (depth > MAX_DEPTH / 2) return false;
  }
  const isBound = (element: XmlElement): boolean =>
    prefixesOf(element).every((prefix) => namespaceOf(prefix, element)) && childrenOf(element).every(isBound);
  try {
    const { root } = parseXml(`<text>${written(pieces, () => '')}</text>`);
    return root instanceof XmlElement && isBound(root);
  } catch (thrown) {
    if (thrown instanceof XmlError) return false;
    throw thrown;
  }
}
