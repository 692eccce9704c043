const WORD = 32;
const BYTE_VALUES = 256;

/**
 * Measures how like `pattern` other texts are, from 0 to 1: the share of both that is left when the
 * fewest bytes are deleted to make them equal. GNU's msgmerge uses the same measure.
 *
 * The longest common subsequence is found a word of bits at a time. `row` has a bit for each byte of
 * the pattern, which is clear where the subsequence grows by one.
 */
export function similarityTo(pattern: Uint8Array): (text: Uint8Array) => number {
  const words = Math.ceil(pattern.length / WORD);
  const positions = new Int32Array(BYTE_VALUES * words);
  for (const [index, byte] of pattern.entries()) {
    const slot = byte * words + Math.floor(index / WORD);
    positions[slot] = (positions[slot] ?? 0) | (1 << (index % WORD));
  }
  const row = new Int32Array(words);

  return (text) => {
    row.fill(-1);
    for (let index = 0; index < text.length; index++) {
      const first = (text[index] ?? 0) * words;
      let carry = 0;
      for (let word = 0; word < words; word++) {
        const bits = row[word] ?? 0;
        const matched = bits & (positions[first + word] ?? 0);
        const sum = (bits + matched + carry) | 0;
        carry = (matched | (bits & ~sum)) >>> 31;
        row[word] = sum | (bits & ~matched);
      }
    }
    let common = 0;
    for (let word = 0; word < words; word++) {
      for (let clear = ~(row[word] ?? 0); clear !== 0; clear &= clear - 1) common++;
    }
    return (2 * common) / (pattern.length + text.length);
  };
}
