import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';
import { isMark, isName, type Token } from './token';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const CLOSING = new Set(CLOSERS.values());

export function opensBracket(token: Token | undefined): boolean {
  return token?.kind === 'mark' && CLOSERS.has(token.text);
}

export function closesBracket(token: Token | undefined): boolean {
  return token?.kind === 'mark' && CLOSING.has(token.text);
}

/** A place in a list of tokens, and how deeply it is nested. */
export class Cursor {
  #index = 0;
  #depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.#index + ahead];
  }

  /** Where the last token taken ends. */
  get end(): number {
    return this.peek(-1)?.end ?? this.peek()?.start ?? 0;
  }

  take(): Token | undefined {
    const token = this.peek();
    if (token) this.#index++;
    return token;
  }

  takeIf(wanted: boolean): Token | undefined {
    return wanted ? this.take() : undefined;
  }

  takeKind(kind: Token['kind']): Token | undefined {
    return this.takeIf(this.peek()?.kind === kind);
  }

  takeMark(text: string): Token | undefined {
    return this.takeIf(isMark(this.peek(), text));
  }

  takeName(text: string): Token | undefined {
    return this.takeIf(isName(this.peek(), text));
  }

  enter(opener: Token): void {
    if (++this.#depth > MAX_DEPTH) throw tooDeep(opener.start);
  }

  leave(): void {
    this.#depth--;
  }

  /** Takes the bracket that closes `opener`. */
  close(opener: Token): void {
    if (!this.takeMark(CLOSERS.get(opener.text) ?? '')) {
      throw new SourceError(`this "${opener.text}" is never closed`, opener.start);
    }
    this.leave();
  }
}
