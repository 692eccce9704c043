import { diagnosticOf } from '../../diagnostics/diagnostic';
import { extractBytes, isNoSource } from '../../engine/extract-file';
import { atMostWarning, failed } from '../../engine/extract-source';
import { type Extraction, NOTHING } from '../../engine/extraction';
import type { FileSettings } from '../../engine/file-settings';
import { blobId } from '../../system/git/blobs';
import { borrowBytes, MAX_BYTES, tooLarge } from '../../system/read';
import { settingsKey } from '../cache/digest';
import { rowOf, type Table } from '../cache/table';

/** One file to read. */
export interface Task {
  readonly path: string;
  readonly settings: FileSettings;
  /** The blob that git takes it for. */
  readonly id?: string | undefined;
  /** That blob's content, if the disk does not have it. */
  readonly bytes?: Uint8Array | undefined;
}

/** An empty extraction is left out: most are, and results cross threads. */
export interface Result {
  /** The id of the content that was read, if the cache may be asked for its extraction, or may keep it. */
  readonly id?: string | undefined;
  readonly extraction?: Extraction | undefined;
}

/** These may come from the moment or the checkout, such as a lack of stack, so they are looked at afresh. */
const OF_THE_MOMENT = ['internal', 'installation', 'too-deep', 'carriage-return'];

/** `known` is the cache's table, if there is a cache. What that has is not extracted again. */
export function runTask(task: Task, known: Table | undefined): Result {
  const { path, settings } = task;
  try {
    const bytes = task.bytes
      ? asBuffer(task.bytes)
      : borrowBytes(path, path, (head) => isNoSource(head, settings));
    if (isNoSource(bytes, settings)) return { id: task.bytes && task.id };
    if (bytes.length > MAX_BYTES) throw tooLarge(path);
    // Nothing tells when a plug-in, or a module that it loads, has changed.
    const id = known && !settings.dialect?.plugin ? idOf(bytes, task) : undefined;
    if (known && id && rowOf(id, settingsKey(settings), known) !== undefined) return { id };
    const extraction = extractBytes(bytes, settings);
    const lasts = extraction.diagnostics.every(({ code }) => !OF_THE_MOMENT.includes(code));
    return { id: lasts ? id : undefined, extraction: extraction === NOTHING ? undefined : extraction };
  } catch (thrown) {
    const diagnostic = diagnosticOf(thrown);
    if (!settings.searchAs) return { extraction: failed(diagnostic) };
    // A file that would not be read anyway need not be readable.
    return settings.searchAs === 'named' ? { extraction: failed(atMostWarning(diagnostic)) } : {};
  }
}

/** The bytes are hashed even if git knew their id, as they may have changed since. A checkout's CRLF changes no message. */
function idOf(bytes: Buffer, { id, bytes: fromGit }: Task): string | undefined {
  if (fromGit) return id;
  const own = blobId(bytes, id);
  if (!id || own === id) return own;
  const withLf = Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  return blobId(withLf, id) === id ? id : own;
}

function asBuffer({ buffer, byteOffset, length }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, length);
}

/** What a file that was read holds. */
export function extractionOf(result: Result | undefined): Extraction {
  return result?.extraction ?? NOTHING;
}
