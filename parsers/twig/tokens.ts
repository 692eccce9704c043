import { endOfMatch, impliedMark, isMark, type Token, tokenAt, unclosedString } from '../expression/token';
import type { Dialect, Lexeme } from '../jinja-tags/scan';
import { MAX_DEPTH, tooDeep } from '../source-error';
import type { Comment } from '../syntax';
import { resolveEscapes } from './escapes';

const BLANKS = /\s*/y;
/** Twig's own spellings, as the tokens that the shared reader knows. No operator here yields text. */
const SPELLINGS: readonly (readonly [pattern: RegExp, kind: Token['kind'], text: string])[] = [
  [
    /(?:(?:starts|ends)\s+with|has\s+(?:some|every)|matches|xor|b-(?:and|x?or))(?=[\s([{'"])|<=>/y,
    'mark',
    '==',
  ],
  [/(?:same\s+as|divisible\s+by)\b/y, 'name', 'test'],
  [/\?\.(?!\d)/y, 'mark', '.'],
];
const END_OF_TEXT = /\\.|"|#\{/gs;

/** Twig's tokens. The `# …` comments inside tags go to `comments`. */
export function twigTokens(source: string, comments: Comment[]): Dialect['tokenAt'] {
  function lexemeAt(from: number, depth: number): Lexeme | undefined {
    const start = endOfMatch(BLANKS, source, from) ?? from;
    if (source[start] === '"') return stringAt(start, depth);
    if (source[start] === '#') return commentAt(start);
    for (const [pattern, kind, text] of SPELLINGS) {
      const end = endOfMatch(pattern, source, start);
      if (end !== undefined) return { kind, text, start, end };
    }
    return tokenAt(source, start, resolveEscapes);
  }

  function commentAt(start: number): Lexeme {
    const end = endOfMatch(/.*/y, source, start) ?? source.length;
    comments.push({ start, end, text: source.slice(start + 1, end), block: false });
    return { kind: 'mark', text: '#', start, end, standsFor: [] };
  }

  /** `"a #{b} c"` stands for `("a " ~ (b) ~ " c")`. */
  function stringAt(start: number, depth: number): Lexeme {
    const first = textAt(source, start, start);
    if (source[first.end - 1] === '"') return first;
    // Each level stands for two brackets.
    if (2 * depth >= MAX_DEPTH) throw tooDeep(start);

    const pieces = [impliedMark('(', start)];
    let text = first;
    while (source[text.end - 1] !== '"') {
      if (text.text !== '') pieces.push(text, impliedMark('~', text.end));
      text = textAt(source, readCode(text.end, depth, pieces), start);
      if (text.text !== '' || source[text.end - 1] !== '"') pieces.push(impliedMark('~', text.start));
    }
    pieces.push(...(text.text === '' ? [] : [text]), impliedMark(')', text.end));
    return { ...first, end: text.end, standsFor: pieces };
  }

  /** Adds the code after a `#{` to `pieces`, in brackets, and returns where its `}` stands. */
  function readCode(from: number, depth: number, pieces: Token[]): number {
    pieces.push(impliedMark('(', from));
    let openBraces = 1;
    for (let token = lexemeAt(from, depth + 1); token; token = lexemeAt(token.end, depth + 1)) {
      openBraces += Number(isMark(token, '{')) - Number(isMark(token, '}'));
      if (openBraces === 0) {
        pieces.push(impliedMark(')', token.start));
        return token.start;
      }
      for (const piece of token.standsFor ?? [token]) pieces.push(piece);
    }
    throw unclosedString(from);
  }

  return (from) => lexemeAt(from, 0);
}

/** A double-quoted string's text, from the `"` or `}` at `start` to the next `"` or `#{`. */
function textAt(source: string, start: number, opening: number): Token {
  END_OF_TEXT.lastIndex = start + 1;
  for (let match = END_OF_TEXT.exec(source); match; match = END_OF_TEXT.exec(source)) {
    if (match[0].startsWith('\\')) continue;
    const end = END_OF_TEXT.lastIndex;
    return { kind: 'string', text: resolveEscapes(source.slice(start + 1, match.index)), start, end };
  }
  throw unclosedString(opening);
}
