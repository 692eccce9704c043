/** Where a directive ends. Projects add their own, so any `@name(…)` may be one, or may be prose or CSS. */
import { mentions } from '../mentions';
import { Lexer } from '../php/lexer';
import { blanksEnd, lineEnd } from '../ruby/characters';
import { SourceError } from '../source-error';
import type { Query } from '../syntax';

const ECHO = /(?<!@)\{(?:\{|!!)(?:(?!\}\}|!!\}|\{\{|\{!!)[\s\S]){1,2000}/g;
/** Each may have been read to the end of the file. */
const MAX_UNCLOSED = 100;

export class Directives {
  #unclosed = 0;

  constructor(
    private readonly text: string,
    private readonly query: Query,
  ) {}

  /** The end of the directive whose name ends at `nameEnd`. Parentheses that are not PHP are no part of it. */
  endOf(nameEnd: number): number {
    const open = blanksEnd(this.text, nameEnd);
    const end = this.text[open] === '(' ? this.parenthesesEnd(open) : undefined;
    return end === undefined || this.#echoesKeyword(this.text.slice(open, end)) ? nameEnd : end;
  }

  parenthesesEnd(open: number): number | undefined {
    try {
      return new Lexer(this.text, open).group().end;
    } catch (error) {
      const line = this.text.slice(open, lineEnd(this.text, open));
      const hidesCall = mentions(line, this.query) && !this.#echoesKeyword(line);
      const isProse = error instanceof SourceError && error.code === 'syntax' && !hidesCall;
      if (isProse && ++this.#unclosed <= MAX_UNCLOSED) return undefined;
      throw error;
    }
  }

  #echoesKeyword(text: string): boolean {
    return text.match(ECHO)?.some((echo) => mentions(echo, this.query)) ?? false;
  }
}
