type UnicodeName = typeof import('unicode-name');

/** The code points with names of their own, those that messages use most coming first. */
const NAMED_RANGES = [
  [0x0000, 0x33ff],
  [0x1f000, 0x1ffff],
  [0xf900, 0xffff],
  [0x4dc0, 0x4dff],
  [0xa000, 0xd7ff],
  [0x10000, 0x1efff],
  [0xe0000, 0xe01ef],
] as const;

/** Ideographs are named after their code point: `CJK UNIFIED IDEOGRAPH-4E01`. */
const NUMBERED_NAME = /-([\dA-F]{4,5})$/;

// The package maps characters to names only, so the reverse index is built, no further than needed.
const index = new Map<string, number>();
const unindexed = namedCodePoints();

/** The character with that Unicode name or alias, in any letter case. */
export function characterNamed(written: string): string | undefined {
  // Its tables are 1.6 MB of code, and few projects need them.
  const unicode: UnicodeName = require('unicode-name');
  const name = written.toUpperCase();
  const codePoint = findNumbered(name, unicode) ?? findIndexed(name, unicode);
  return codePoint === undefined ? undefined : String.fromCodePoint(codePoint);
}

function findNumbered(name: string, unicode: UnicodeName): number | undefined {
  const digits = NUMBERED_NAME.exec(name)?.[1];
  if (digits === undefined) return undefined;
  const codePoint = Number.parseInt(digits, 16);
  return unicode.unicodeBaseName(codePoint) === name ? codePoint : undefined;
}

function findIndexed(name: string, unicode: UnicodeName): number | undefined {
  while (!index.has(name)) {
    const { done, value: codePoint } = unindexed.next();
    if (done) return undefined;
    const aliases: string[] = Object.values(unicode.unicodeAliases(codePoint) ?? {}).flat();
    for (const found of [unicode.unicodeBaseName(codePoint), ...aliases]) {
      if (found !== undefined) index.set(found, codePoint);
    }
  }
  return index.get(name);
}

function* namedCodePoints(): Generator<number, void> {
  for (const [first, last] of NAMED_RANGES) {
    for (let codePoint = first; codePoint <= last; codePoint++) yield codePoint;
  }
}
