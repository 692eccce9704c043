import { type Entry, isHeader } from '../../catalog/entry';
import { withUtf8 } from '../../catalog/header';
import { once } from '../../system/once';
import type { Change } from '../format';
import { encodedLike, linesOf } from './encode';
import { habitsOf, type Layout } from './layout';
import { isSameEntry, isSameIn, type Line, partsOf, rankOf } from './parts';
import type { PoFile } from './read';
import { writePo } from './write';

/** An entry's lines, and the blank ones that follow them. */
interface Block {
  readonly lines: readonly string[];
  readonly gap: string;
}

export interface PoChange extends Change {
  /** Another version of the entry. Both are then written, between git's conflict marks. */
  readonly rival?: Change | undefined;
}

export interface EditOptions extends Layout {
  /** Another file that `old` entries may be from. */
  readonly donor?: PoFile;
  /** The comment lines at the end, if they are to change. */
  readonly trailer?: readonly string[];
}

const BLANK = /^\s*$/;

/**
 * The file with these entries, in their order. What has not changed keeps its bytes, and what has is written
 * as `layout` says, or else as the file writes such things. If its charset cannot hold the new text, it becomes UTF-8 and says so.
 */
export function editPo(file: PoFile, revised: readonly PoChange[], options: EditOptions = {}): Buffer {
  const inUtf8 = ({ entry, old, rival }: PoChange): PoChange => ({
    old,
    entry: isHeader(entry) ? withUtf8(entry) : entry,
    rival: rival && inUtf8(rival),
  });
  return (
    encodedLike(file, editedText(file, revised, options)) ??
    Buffer.from(editedText(file, revised.map(inUtf8), options))
  );
}

/** The lines of a file, and those of each of its entries. */
function blocksOf(file: PoFile) {
  const { entries, starts } = file;
  const lines = linesOf(file);
  const indexes = new Map<Entry | undefined, number>(
    starts ? entries.map((entry, index) => [entry, index]) : [],
  );
  const blockAt = (index: number): Block => {
    const [from = 1, to = lines.length + 1] = [starts?.[index], starts?.[index + 1]];
    let end = to - 1;
    while (end > from && BLANK.test(lines[end - 1] ?? '')) end--;
    return { lines: lines.slice(from - 1, end), gap: lines.slice(end, to - 1).join('') };
  };
  return { lines, indexes, blockAt };
}

function editedText(file: PoFile, revised: readonly PoChange[], options: EditOptions): string {
  const { entries, starts, crlf } = file;
  const { width, wrap, referencesApart, lineBreaks, donor } = options;
  const { lines, indexes, blockAt } = blocksOf(file);
  const newline = crlf ? '\r\n' : '\n';
  let habits: Layout | undefined;
  const fresh = (entry: Entry) => {
    habits ??= {
      // Lingui's layout leaves nothing to habit.
      ...(!lineBreaks && habitsOf(file.text)),
      width,
      lineBreaks,
      ...(wrap !== undefined && { wrap }),
      ...(referencesApart && { referencesApart }),
    };
    return writePo([entry], habits)
      .replaceAll('\n', newline)
      .split(/(?<=\n)/);
  };
  // Escaped bytes would mean something else in another charset.
  const donated = once(() =>
    donor?.encoding.toLowerCase() === file.encoding.toLowerCase() ? blocksOf(donor) : undefined,
  );
  const donatedLines = (old: Entry | undefined) => {
    const index = old && donated()?.indexes.get(old);
    return index === undefined
      ? undefined
      : donated()
          ?.blockAt(index)
          .lines.map((line) => line.replace(/\r?\n$/, newline));
  };
  const textOf = ({ entry, old }: Change, was: readonly string[] | undefined = donatedLines(old)) =>
    (!was || !old
      ? fresh(entry)
      : isSameEntry(old, entry)
        ? was
        : spliced(was, old, entry, fresh(entry))
    ).join('');
  const ended = (text: string) => (/[\r\n]$/.test(text) ? text : text + newline);

  const pieces = starts ? lines.slice(0, (starts[0] ?? lines.length + 1) - 1) : [];
  let gap = '';
  let previous: number | undefined = -1;
  for (const change of revised) {
    const { old, rival } = change;
    const index = indexes.get(old);
    const block = index === undefined ? undefined : blockAt(index);
    // Only old neighbours keep what stood between them.
    if (previous !== -1) pieces.push(previous !== undefined && index === previous + 1 ? gap : newline);
    const text = textOf(change, block?.lines);
    if (rival) {
      const at = indexes.get(rival.old);
      const other = textOf(rival, at === undefined ? undefined : blockAt(at).lines);
      pieces.push(...['<<<<<<< ours', text, '=======', other, '>>>>>>> theirs'].map(ended));
    } else pieces.push(change === revised.at(-1) ? text : ended(text));
    [gap, previous] = [block?.gap ?? '', index];
  }
  const trailer =
    starts && !options.trailer
      ? lines.slice((starts[entries.length] ?? lines.length + 1) - 1)
      : (options.trailer ?? file.trailer).map((line) => line + newline);
  const lastGap =
    entries.length > 0 && starts && !options.trailer
      ? blockAt(entries.length - 1).gap
      : trailer.length > 0
        ? newline
        : '';
  const needsEnd = (lastGap !== '' || trailer.length > 0) && !/[\r\n]$/.test(pieces.at(-1) ?? '\n');
  return pieces.join('') + (needsEnd ? newline : '') + lastGap + trailer.join('');
}

/** The old lines of the fields that are the same, and the fresh ones of the rest. */
function spliced(
  oldLines: readonly string[],
  old: Entry,
  entry: Entry,
  freshLines: readonly string[],
): readonly string[] {
  const [before, after] = [partsOf(oldLines), partsOf(freshLines)];
  if (!before || !after) return freshLines;
  const ending = /\r?\n$/.exec(freshLines[0] ?? '')?.[0] ?? '\n';
  const kept = before.map((line) =>
    isSameIn(line.part, old, entry) ? marked(line, old, entry) : { ...line, text: '' },
  );
  for (const part of new Set(after.map((line) => line.part))) {
    if (isSameIn(part, old, entry) && before.some((line) => line.part === part)) continue;
    const text = after.flatMap((line) => (line.part === part ? [line.text] : [])).join('');
    const own = kept.findIndex((line) => line.part === part);
    const next = kept.findIndex((line) => rankOf(line.part) > rankOf(part));
    kept.splice(own !== -1 ? own : next !== -1 ? next : kept.length, 0, { part, text });
  }
  const texts = kept.map(({ text }) => text).filter((text) => text !== '');
  return texts.map((text, at) => (at < texts.length - 1 && !/[\r\n]$/.test(text) ? text + ending : text));
}

/** A line that stays, with or without the mark of an obsolete entry. */
function marked(line: Line, old: Entry, { obsolete }: Entry): Line {
  const { part, text } = line;
  if (!old.obsolete === !obsolete || rankOf(part) < rankOf('previous') || BLANK.test(text)) return line;
  if (part === 'previous') return { part, text: text.replace(/^\s*#(?:~\s*#?)?\|/, obsolete ? '#~|' : '#|') };
  return { part, text: obsolete ? `#~ ${text}` : text.replace(/^\s*#~ ?/, '') };
}
