import { ASKS_VERSION, type Extraction, NOTHING } from '../../engine/extraction';
import type { FileSettings } from '../../engine/file-settings';
import type { Settings } from '../../options/settings';
import { cacheFileFor, inputsOf, loadCacheFile, saveCacheFile } from './cache-file';
import { settingsKey } from './digest';
import { COLUMN, COLUMNS, emptyTable, numberIn, rowOf, type Table } from './table';

/** What each content yields under each settings, whatever its path, branch or clone. */
export interface FileCache {
  readonly table: Table;
  /** The row, which then counts as used. */
  find(id: string, settings: FileSettings): number | undefined;
  isEmpty(row: number): boolean;
  asksVersion(row: number): boolean;
  read(row: number): Extraction;
  add(id: string, settings: FileSettings, extraction: Extraction): void;
  /** Stores what was added, if that is worth the time. */
  save(): Promise<void>;
}

interface Row {
  readonly numbers: ArrayLike<number>;
  readonly json: Uint8Array;
}

/** With fewer new results than this share, reading those files again is quicker than saving the cache. */
const WORTH_SAVING = 1 / 200;
/** What is kept beyond the needs of the run that saves, for other branches. */
const SPARE_BYTES = 8 * 1024 * 1024;
const ROW_BYTES = COLUMNS * Float64Array.BYTES_PER_ELEMENT;
const EMPTY = Buffer.alloc(0);
const ASKING = JSON.stringify(ASKS_VERSION);

export function openFileCache(settings: Settings): FileCache {
  const file = cacheFileFor('files', inputsOf(settings), settings);
  const [numbers = EMPTY, texts = EMPTY] = loadCacheFile(file) ?? [];
  const table = emptyTable(numbers.length / ROW_BYTES);
  numbers.copy(new Uint8Array(table.buffer));
  const isUsed = new Uint8Array(numbers.length / ROW_BYTES);
  const added = new Map<string, Row>();
  const now = Date.now();
  const cell = (row: number, column: number) => table[row * COLUMNS + column] ?? 0;
  let hits = 0;

  const storedRow = (row: number): Row => ({
    numbers: table.subarray(row * COLUMNS, (row + 1) * COLUMNS),
    json: texts.subarray(cell(row, COLUMN.start), cell(row, COLUMN.end)),
  });

  return {
    table,
    find(id, fileSettings) {
      const row = rowOf(id, settingsKey(fileSettings), table);
      if (row === undefined) return undefined;
      hits++;
      isUsed[row] = 1;
      return row;
    },
    isEmpty: (row) => cell(row, COLUMN.start) === cell(row, COLUMN.end),
    asksVersion(row) {
      const [start, end] = [cell(row, COLUMN.start), cell(row, COLUMN.end)];
      return end - start === ASKING.length && texts.toString('latin1', start, end) === ASKING;
    },
    read(row) {
      const [start, end] = [cell(row, COLUMN.start), cell(row, COLUMN.end)];
      return start === end ? NOTHING : JSON.parse(texts.toString('utf8', start, end));
    },
    add(id, fileSettings, extraction) {
      const key = settingsKey(fileSettings);
      const json = extraction === NOTHING ? EMPTY : Buffer.from(JSON.stringify(extraction));
      added.set(`${id} ${key}`, { numbers: [numberIn(id), numberIn(id, 1), key, now], json });
    },
    async save() {
      if (added.size <= hits * WORTH_SAVING) return;
      const [needed, spare]: [Row[], Row[]] = [[...added.values()], []];
      for (const [row, used] of isUsed.entries()) {
        if (used) table[row * COLUMNS + COLUMN.lastUsed] = now;
        (used ? needed : spare).push(storedRow(row));
      }
      await saveCacheFile(file, packed(needed.concat(lastUsed(spare))));
    },
  };
}

function lastUsed(rows: Row[]): Row[] {
  let room = SPARE_BYTES;
  const timeOf = ({ numbers }: Row) => numbers[COLUMN.lastUsed] ?? 0;
  return rows
    .sort((a, b) => timeOf(b) - timeOf(a))
    .filter(({ json }) => {
      room -= ROW_BYTES + json.length;
      return room >= 0;
    });
}

function packed(rows: Row[]): Uint8Array[] {
  const table = new Float64Array(rows.length * COLUMNS);
  let end = 0;
  rows.sort((a, b) => (a.numbers[COLUMN.id] ?? 0) - (b.numbers[COLUMN.id] ?? 0));
  for (const [row, { numbers, json }] of rows.entries()) {
    table.set(numbers, row * COLUMNS);
    table[row * COLUMNS + COLUMN.start] = end;
    end += json.length;
    table[row * COLUMNS + COLUMN.end] = end;
  }
  return [new Uint8Array(table.buffer), Buffer.concat(rows.map(({ json }) => json))];
}
