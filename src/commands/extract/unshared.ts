const BLANK_LINE = '\n\n';
const REFERENCE_LINE = /^#:.*\n/gm;
const STRETCH_BYTES = 8 * 1024;

/** Two templates, each without the entries that the other has too, so that usually few are left to parse. */
export function unsharedEntries(
  before: Buffer,
  after: Uint8Array,
  ignoreReferences: boolean,
): [Buffer, Buffer] {
  const keyOf = (entry: string) => (ignoreReferences ? entry.replace(REFERENCE_LINE, '') : entry);
  const without = (entries: readonly string[], others: readonly string[]) => {
    const shared = new Set(others.map(keyOf));
    return Buffer.from(entries.filter((entry) => !shared.delete(keyOf(entry))).join(BLANK_LINE), 'latin1');
  };
  const [old, wanted] = outsideSharedStretches(
    before,
    Buffer.from(after.buffer, after.byteOffset, after.length),
  );
  return [without(old, wanted), without(wanted, old)];
}

/** Most of a large template has not changed, and is quickest to pass over in long stretches of bytes. */
function outsideSharedStretches(before: Buffer, after: Buffer): [string[], string[]] {
  const [old, wanted]: [Buffer[], Buffer[]] = [[], []];
  let at = 0;
  for (let start = 0; start < after.length; ) {
    const blank = after.indexOf(BLANK_LINE, start + STRETCH_BYTES);
    // A stretch starts and ends with a blank line, so it can only match whole entries.
    const stretch = after.subarray(start, blank === -1 ? after.length : blank + BLANK_LINE.length);
    const found = start === 0 || blank === -1 ? -1 : before.indexOf(stretch, at);
    if (found === -1) wanted.push(stretch);
    else {
      old.push(before.subarray(at, found));
      at = found + stretch.length - BLANK_LINE.length;
    }
    start = blank === -1 ? after.length : blank;
  }
  return [entriesIn([...old, before.subarray(at)]), entriesIn(wanted)];
}

/** The texts have a character for each byte, which is far quicker to get and to compare than UTF-8. */
function entriesIn(stretches: readonly Buffer[]): string[] {
  const entries = stretches.flatMap((stretch) =>
    stretch.toString('latin1').replace(/\n+$/, '').split(BLANK_LINE),
  );
  return entries.filter((entry) => entry !== '');
}
