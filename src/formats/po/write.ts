import { type Entry, isHeader, type SourceText } from '../../catalog/entry';
import { formatOf } from '../../catalog/placeholders/flags';
import type { Layout } from './layout';
import { type Wrapping, wrapped } from './wrap';

const DEFAULT_WIDTH = 79;
/** GNU's tools raise any smaller width to this. */
const NARROWEST = 20;
const ENTRIES_IN_A_PART = 100;

/**
 * A PO file, laid out as GNU's msgcat does, so that other tools do not reflow it. `trailer` is the
 * comment lines that a file had after its last entry.
 */
export function writePo(
  entries: readonly Entry[],
  layout: Layout = {},
  trailer: readonly string[] = [],
): string {
  const width = Math.max(layout.width ?? DEFAULT_WIDTH, NARROWEST);
  const blocks = entries.map(
    (entry) => commentsOf(entry, layout.referencesApart ? 0 : width) + stringsOf(entry, width, layout),
  );
  if (trailer.length > 0) blocks.push(`${trailer.join('\n')}\n`);
  return blocks.join('\n');
}

/** `writePo` in UTF-8. A large file goes a part at a time, so that its many small strings are short-lived. */
export function writePoBytes(entries: readonly Entry[], layout?: Layout): Buffer {
  const parts: Buffer[] = [];
  for (let start = 0; start < entries.length; start += ENTRIES_IN_A_PART) {
    const text = writePo(entries.slice(start, start + ENTRIES_IN_A_PART), layout);
    parts.push(Buffer.from(start === 0 ? text : `\n${text}`));
  }
  return Buffer.concat(parts);
}

function commentsOf({ comments, notes, references, flags, stickyFlags }: Entry, width: number): string {
  let text = '';
  for (const comment of comments) text += commentLine('#', comment);
  for (const note of notes) text += commentLine('#.', note);
  if (references.length > 0) text += referenceLines(references, width);
  if (flags.length > 0) text += `#, ${flags.join(', ')}\n`;
  if (stickyFlags?.length) text += `#= ${stickyFlags.join(', ')}\n`;
  return text;
}

/** Whatever the text holds, each of its lines stays a comment. */
function commentLine(mark: string, text: string): string {
  return text
    .split(/\r\n|[\n\r]/)
    .map((line) => (line === '' ? `${mark}\n` : `${mark} ${line.replaceAll('\0', '\uFFFD')}\n`))
    .join('');
}

/** References fill their lines by bytes, and even where strings are not wrapped. */
function referenceLines(references: readonly string[], width: number): string {
  let text = '#:';
  let column = text.length;
  for (const reference of references) {
    const length = references.length > 1 ? Buffer.byteLength(reference) + 1 : 0;
    if (column > '#:'.length && column + length > width) {
      text += '\n#:';
      column = '#:'.length;
    }
    text += ` ${reference}`;
    column += length;
  }
  return `${text}\n`;
}

function stringsOf(entry: Entry, pageWidth: number, layout: Layout): string {
  const { flags, obsolete, previous, plural, translations } = entry;
  // Lingui writes its header as GNU's tools do.
  const lineBreaks = layout.lineBreaks && isHeader(entry) ? undefined : layout.lineBreaks;
  const width = (layout.wrap ?? true) && !flags.includes('no-wrap') ? pageWidth : Infinity;
  const wrapping: Wrapping = { width, format: formatOf(flags), prefix: obsolete ? '#~ ' : '', lineBreaks };
  let text = previous ? sourceLines(previous, { ...wrapping, prefix: obsolete ? '#~| ' : '#| ' }) : '';
  text += sourceLines(entry, wrapping);
  if (plural === undefined) return text + wrapped('msgstr', translations[0] ?? '', wrapping);
  return (
    text + translations.map((translation, form) => wrapped(`msgstr[${form}]`, translation, wrapping)).join('')
  );
}

function sourceLines({ context, msgid, plural }: Partial<SourceText>, wrapping: Wrapping): string {
  let text = context === undefined ? '' : wrapped('msgctxt', context, wrapping);
  if (msgid !== undefined) text += wrapped('msgid', msgid, wrapping);
  return plural === undefined ? text : text + wrapped('msgid_plural', plural, wrapping);
}
