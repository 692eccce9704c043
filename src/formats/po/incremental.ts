/** Reads and edits single entries of a large PO file, without parsing the rest again. */

import { type Entry, isHeader, type MessageId } from '../../catalog/entry';
import { fieldOf } from '../../catalog/header';
import { identityOf } from '../../catalog/lingui';
import { normalised } from '../../system/decode';
import type { Change } from '../format';
import { editPo } from './edit';
import { escaped } from './escapes';
import { habitsOf, type Layout } from './layout';
import { isSameEntry } from './parts';
import { readPo } from './read';

/** A PO file between edits. `starts` is kept current, and the entries' own lines are not. */
export interface OpenPo {
  readonly bytes: Buffer;
  readonly entries: readonly Entry[];
  readonly starts: readonly number[] | undefined;
}

const LINE_FEED = 0x0a;
const UTF_8 = /charset=utf-?8\b/i;
/** Below this, parsing all is as quick as searching. */
const SMALL = 128 * 1024;
const HEAD_BYTES = 16 * 1024;

/** The file after one change, if that can be made in its own lines alone. Its other entries stay the same objects. */
export function patchedPo(
  { bytes, entries, starts }: OpenPo,
  { entry, old }: Change,
  after: Entry | undefined,
  { width, wrap = habitsOf(normalised(bytes.toString('utf8', 0, SMALL * 4))).wrap, ...layout }: Layout,
): OpenPo | undefined {
  const anchor = old ?? after;
  const index = anchor ? entries.indexOf(anchor) : -1;
  if (!anchor || !starts || index < 1 || !UTF_8.test(fieldOf(entries.find(isHeader), 'Content-Type') ?? ''))
    return undefined;
  const [line = 1, nextLine = Infinity] = [starts[index], starts[index + 1]];
  const from = afterLines(bytes, 0, line - 1);
  const to = afterLines(bytes, from, nextLine - line);
  const piece = attempt(() => readPo(bytes.subarray(from, to), ''));
  const [own, other] = piece?.entries ?? [];
  if (!piece || !own || other || !isSameEntry(own, anchor)) return undefined;

  const edited = readPo(
    editPo(piece, old ? [{ old: own, entry }] : [{ old: own, entry: own }, { entry }], {
      ...layout,
      width,
      wrap,
    }),
    '',
  );
  const growth = edited.text.split('\n').length - piece.text.split('\n').length;
  const inner = edited.starts?.slice(0, edited.entries.length).map((start) => start + line - 1) ?? [];
  return {
    bytes: Buffer.concat([bytes.subarray(0, from), edited.bytes, bytes.subarray(to)]),
    entries: old ? entries.with(index, entry) : entries.toSpliced(index + 1, 0, entry),
    starts: starts.slice(0, index).concat(
      inner,
      starts.slice(index + 1).map((start) => start + growth),
    ),
  };
}

/** One live message of a file. A large file is searched for the msgid's longest word, as lines break between words. */
export function findEntry(bytes: Buffer, id: MessageId): Entry | undefined {
  const findIn = (piece: Buffer) =>
    attempt(() => readPo(piece, ''))?.entries.find(
      (entry) => !entry.obsolete && identityOf(entry) === identityOf(id),
    );
  const [word] = id.msgid.match(/[A-Za-z]+/g)?.sort((a, b) => b.length - a.length) ?? [];
  const head = bytes.toString('latin1', 0, HEAD_BYTES);
  if (bytes.length < SMALL || !word || !UTF_8.test(head)) return findIn(bytes);
  const [gap, wanted] = [head.includes('\r\n') ? '\r\n\r\n' : '\n\n', `msgid "${escaped(id.msgid)}"`];
  for (let at = bytes.indexOf(word); at !== -1; ) {
    const end = bytes.indexOf(gap, at);
    const block = bytes.subarray(Math.max(0, bytes.lastIndexOf(gap, at)), end === -1 ? undefined : end);
    const found = block
      .toString()
      .replace(/"\r?\n"/g, '')
      .includes(wanted)
      ? findIn(block)
      : undefined;
    if (found || end === -1) return found;
    at = bytes.indexOf(word, end);
  }
  return undefined;
}

function afterLines(bytes: Buffer, start: number, count: number): number {
  let at = start;
  for (let left = count; left > 0 && at < bytes.length; at++) if (bytes[at] === LINE_FEED) left--;
  return at;
}

/** A piece that does not parse alone is no fault of the file. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
