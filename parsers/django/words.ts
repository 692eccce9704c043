import { closesBracket, opensBracket } from '../expression/cursor';
import { isName, type Token, tokenize } from '../expression/token';
import type { Tag } from './scan';

/** What stands between blanks in a statement, such as `port=trip.port|default:"none at all"`. */
export type Word = Token[];

/** The options of `trans` and `blocktrans` that take the next word. */
const TAKES_VALUE = new Set(['context', 'as', 'asvar']);

export function tokensOf(source: string, { start, end }: Tag): Token[] {
  const code = source.slice(0, end - 2);
  return tokenize(code, (body, quote) => resolveEscapes(body, code.charAt(quote)), start + 2);
}

export function resolveEscapes(body: string, quote: string): string {
  return body.replaceAll(`\\${quote}`, quote).replaceAll('\\\\', '\\');
}

export function wordsOf(tokens: readonly Token[]): Word[] {
  const words: Word[] = [];
  let depth = 0;
  for (const token of tokens) {
    const word = words.at(-1);
    if (word && (depth > 0 || word.at(-1)?.end === token.start)) word.push(token);
    else words.push([token]);
    depth += Number(opensBracket(token)) - Number(closesBracket(token));
  }
  return words;
}

/** Each word that stands for itself, with the one after it. In `with context as c`, `context` is a variable. */
export function optionsIn(words: readonly Word[]): Map<string, Word | undefined> {
  const options = new Map<string, Word | undefined>();
  for (let index = 0; index < words.length; index++) {
    const [option, next] = [plainName(words[index]), words[index + 1]];
    const isBound =
      ['with', 'count', 'and'].some((word) => isName(words[index - 1]?.[0], word)) &&
      plainName(next) === 'as';
    if (option === undefined || isBound) continue;
    options.set(option, next);
    if (TAKES_VALUE.has(option)) index++;
  }
  return options;
}

function plainName(word: Word | undefined): string | undefined {
  return word?.length === 1 && word[0]?.kind === 'name' ? word[0].text : undefined;
}
