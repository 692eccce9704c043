/** The content of a source or target. */
import type { XmlElement } from '@rgrove/parse-xml';
import type { Entry } from '../../catalog/entry';
import { quoted } from '../../diagnostics/wording';
import type { Target } from '../format';
import { leftOut } from '../xml/not-held';
import { isTag, type Piece, piecesOf, written } from '../xml/pieces';
import { piecesOfText, taggedTexts } from '../xml/tagged-text';
import { element, escaped, isXmlText, NOT_XML, NOT_XML_REASON } from '../xml/write';
import type { Dialect } from './dialect';

/** The texts of elements that share an entry, and whether they have inline tags. */
export function readTexts(
  elements: readonly (XmlElement | undefined)[],
  { flag }: Dialect,
): { texts: string[]; hasTags: boolean } {
  const all = elements.map((one) => piecesOf(one, codePoint));
  return { texts: taggedTexts(all, flag).texts, hasTags: all.some((pieces) => pieces.some(isTag)) };
}

/** Version 2 has `<cp>` for a character that XML lacks. */
function codePoint({ name, attributes: { hex = '' } }: XmlElement): Piece[] | undefined {
  const isValid = name === 'cp' && /^0*(?:10|[\da-f])?[\da-f]{1,4}$/i.test(hex);
  return isValid ? [String.fromCodePoint(Number.parseInt(hex, 16))] : undefined;
}

/** What a warning calls it: its key, which Qt's `Context|comment` is not. */
export function nameOf({ context, msgid }: Entry): string {
  return context && !context.includes('|') ? context : msgid;
}

export function isWritable(entry: Entry, { version, flag }: Dialect, target: Target): boolean {
  const { context = '', msgid, plural = '', translations, flags } = entry;
  const texts = version === '1.2' ? [context, msgid, plural, ...translations] : [context];
  if (!texts.every(isXmlText)) return leftOut(nameOf(entry), NOT_XML_REASON, target).length > 0;
  if (flags.some((one) => one !== flag && /^xliff2?-tags$/.test(one)))
    target.warn({
      code: 'not-held',
      message: `the inline tags of ${quoted(nameOf(entry))} are not those of XLIFF ${version}, so they are written as plain text`,
    });
  return true;
}

/** A translator's `<b>` is text, unless the source has such an element. */
export function writeText(text: string, entry: Entry, dialect: Dialect, target: Target): string {
  const { flags, msgid } = entry;
  const names = [...dialect.inlineTags, ...(msgid.match(/(?<=<)[^\s<>/]+/g) ?? [])];
  const pieces = piecesOfText(text, { key: nameOf(entry), flags, flag: dialect.flag, names }, target);
  return written(pieces, (some) =>
    escaped(some).replace(NOT_XML, (one) =>
      element('cp', { hex: one.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0') }),
    ),
  );
}
