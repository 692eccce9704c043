/** Finds the calls of a file without making tokens of the rest, which is nearly all of it. */
import { isWordAt, matchEnd } from '../ruby/characters';
import type { Span } from '../syntax';
import { Lexer } from './lexer';
import type { Quoted, Token } from './tokens';

const PLAIN_CODE = /[^'"`/#?<]+|\/(?=[^/*])|\?(?=[^>])|<(?=[^<])/;
const SINGLE_QUOTED = /'[^'\\]*(?:\\[\s\S][^'\\]*){0,50}'/;
const DOUBLE_QUOTED = /"[^"\\{]*(?:\\[^{][^"\\{]*){0,50}"/;
/** Code with no comment and no string that may hold code. The bounds keep the pattern's own stack small. */
const PASSABLE = new RegExp(
  `(?:${PLAIN_CODE.source}|${SINGLE_QUOTED.source}|${DOUBLE_QUOTED.source}){1,500}`,
  'y',
);

/** Told of each string that the pattern above could not pass. */
type OnString = (string: Quoted) => void;

/** Each of the names that is called, with its arguments, and each string that holds code. */
export function skim(lexer: Lexer, names: readonly Span[]): Token[] {
  const { source } = lexer;
  const tokens: Token[] = [];
  const keep = (string: Quoted) => string.fields.length > 0 && tokens.push(string);
  lexer.skipHtml();
  for (const { start } of names) {
    passCode(lexer, start, keep);
    if (lexer.at !== start || isWordAt(source, start - 1)) continue;
    const name = lexer.token();
    lexer.skipLayout();
    if (source[lexer.at] === '(') tokens.push(name, lexer.group());
  }
  passCode(lexer, source.length, keep);
  return tokens;
}

/** The strings that hold any of the places, which are in order. */
export function stringsAround(source: string, places: readonly number[]): Quoted[] {
  const lexer = new Lexer(source);
  const strings: Quoted[] = [];
  lexer.skipHtml();
  for (const place of places) passCode(lexer, place, (string) => string.end > place && strings.push(string));
  return strings;
}

/** The first of the places that is in code, and not in a string, a comment or HTML. */
export function firstInCode(source: string, places: readonly number[]): number | undefined {
  const lexer = new Lexer(source);
  lexer.skipHtml();
  return places.find((place) => {
    passCode(lexer, place);
    return lexer.at === place;
  });
}

/** Where the PHP tag ends whose code starts at `from`: after its `?>`, or at the end of the text. */
export function tagEnd(source: string, from: number): number {
  const lexer = new Lexer(source, from);
  while (lexer.at < source.length && !source.startsWith('?>', lexer.at)) step(lexer, source);
  return Math.min(lexer.at + 2, source.length);
}

/** Stops at `end` if that is in code, and otherwise after the string, comment or HTML that it is in. */
function passCode(lexer: Lexer, end: number, onString?: OnString): void {
  const before = lexer.source.slice(0, end);
  while (lexer.at < end) step(lexer, before, onString);
}

function step(lexer: Lexer, text: string, onString?: OnString): void {
  if (lexer.skipComment()) return;
  const end = matchEnd(PASSABLE, text, lexer.at);
  if (end !== -1) lexer.at = end;
  else {
    const token = lexer.token();
    if (token.kind === 'string') onString?.(token);
  }
}
