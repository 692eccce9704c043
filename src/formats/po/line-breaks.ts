import type * as EastAsianWidth from 'get-east-asian-width';
import type * as LineBreak from 'linebreak';

export const ASCII = /^[ -~]*$/;
/** The scripts before Hangul, and common punctuation. */
const NARROW = /[ -\u10ff\u2000-\u22ff]/;
const SPACE = 0x20;
const NO_WIDTH = /[\p{Control}\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;

/**
 * Where a line may not break between two ASCII characters. GNU gettext follows an earlier edition
 * of Unicode's rules (UAX #14) than the linebreak package, and most messages are ASCII, so these few
 * rules are spelt out. Each pattern is matched against the two characters.
 */
const JOINED_ACROSS_SPACES = [/.[)\]}!?,.:;/]/, /[([{]./, /["'][([{]/];
const JOINED = [
  ...JOINED_ACROSS_SPACES,
  /["'].|.["'|-]/,
  // Letters, digits, and the signs that count as letters.
  /[\w#&*<=>@^`~][\w#&*<=>@^`~$+\\%([{]/,
  /[$+\\%][\w#&*<=>@^`~([{]/,
  /[)\]][\w#&*<=>@^`~]/,
  /[)\]}][$+\\%]/,
  /[-,.:;/]\d/,
];

/** Common characters that break as an ASCII one does, so that the rules above serve for them too. */
const STAND_INS = [
  [/[\u00c0-\u02af\u0386-\u0481\u048a-\u052f\u1e00-\u1eff·•]/g, 'a'],
  [/[«»‘’“”‹›]/g, '"'],
  [/[‚„¡¿]/g, '('],
  [/[、。，．〉》」』】）]/g, '}'],
] as const;

// Both are loaded when a text first needs them.
let lineBreak: typeof LineBreak | undefined;
let widths: typeof EastAsianWidth | undefined;

/** The answers of the rules so far, by the two characters and whether spaces part them: 1 joined, 2 not. */
const verdicts = new Uint8Array(1 << 15);

function mayBreakAscii(before: number, after: number, spaced: boolean): boolean {
  const index = (before << 8) | (after << 1) | Number(spaced);
  if (verdicts[index] === 0) {
    const pair = String.fromCharCode(before, after);
    verdicts[index] = (spaced ? JOINED_ACROSS_SPACES : JOINED).some((rule) => rule.test(pair)) ? 1 : 2;
  }
  return verdicts[index] === 2;
}

/** The indexes before which a line may break, in order. */
export function breakOpportunities(line: string): number[] {
  const text = ASCII.test(line) ? line : STAND_INS.reduce((all, [kind, one]) => all.replace(kind, one), line);
  const byUnicode = ASCII.test(text) ? undefined : unicodeBreaks(text);
  const found: number[] = [];
  let last = -1;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === SPACE) continue;
    const before = last === -1 ? 0 : text.charCodeAt(last);
    const isAscii = before > SPACE && before < 0x7f && code > SPACE && code < 0x7f;
    if (isAscii ? mayBreakAscii(before, code, last < index - 1) : last !== -1 && byUnicode?.has(index)) {
      found.push(index);
    }
    last = index;
  }
  return found;
}

function unicodeBreaks(text: string): Set<number> {
  lineBreak ??= require('linebreak') as typeof LineBreak;
  const breaker = new lineBreak.LineBreaker(text);
  const positions = new Set<number>();
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) positions.add(next.position);
  return positions;
}

/** How many columns a terminal gives to the text. */
export function displayWidth(text: string): number {
  if (ASCII.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!NO_WIDTH.test(character)) width += NARROW.test(character) ? 1 : eastAsianWidth(character);
  }
  return width;
}

function eastAsianWidth(character: string): number {
  widths ??= require('get-east-asian-width') as typeof EastAsianWidth;
  return widths.eastAsianWidth(character.codePointAt(0) ?? 0);
}
