import { type Entry, keyOf } from '../../catalog/entry';

export const MAGIC = 0x950412de;
const REVISION = 0;
const WORD = 4;
const PREAMBLE_WORDS = 7;

/**
 * A little-endian MO file in UTF-8. It has no hash table, which is optional: readers then search the
 * keys by halves, so those are sorted by their bytes.
 */
export function writeMo(entries: readonly Entry[]): Buffer {
  const pairs = entries
    .map((entry) => ({
      key: Buffer.from(entry.plural === undefined ? keyOf(entry) : `${keyOf(entry)}\0${entry.plural}`),
      value: Buffer.from(entry.translations.join('\0')),
    }))
    .sort((a, b) => Buffer.compare(a.key, b.key));
  const strings = [...pairs.map(({ key }) => key), ...pairs.map(({ value }) => value)];

  const tableSize = pairs.length * 2 * WORD;
  const keysAt = PREAMBLE_WORDS * WORD;
  const stringsAt = keysAt + 2 * tableSize;
  const file = Buffer.alloc(strings.reduce((size, { length }) => size + length + 1, stringsAt));
  let [wordAt, stringAt] = [0, stringsAt];
  const writeWords = (...words: number[]) => {
    for (const word of words) wordAt = file.writeUInt32LE(word, wordAt);
  };
  writeWords(MAGIC, REVISION, pairs.length, keysAt, keysAt + tableSize, 0, stringsAt);
  for (const string of strings) {
    writeWords(string.length, stringAt);
    stringAt += string.copy(file, stringAt) + 1;
  }
  return file;
}
