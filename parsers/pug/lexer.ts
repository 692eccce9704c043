import { Lexer, type LexerToken } from 'pug-lexer/index.js';
import type { LineIndex } from '../line-index';
import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';
import { withoutInterpolations } from './jade';

export type Variant = 'pug' | 'jade';

/** The lexer's time grows with the square of an expression's length. */
const LONGEST_EXPRESSION = 20_000;
const DASH_BEFORE_LOOP = /^- *(?=(?:each|for) +[a-zA-Z_$])/;

/** pug-lexer's tokens. Text that would take it quadratic time or all of the stack is refused. */
export function lex(lines: LineIndex, variant: Variant): LexerToken[] {
  const lexer = new (boundedLexer(lines, variant))(lines.text);
  try {
    return lexer.getTokens();
  } catch (error) {
    if (error instanceof SourceError) throw error;
    const { msg, message, line = lexer.lineno, column = 1 } = error as Error & Record<'msg', string> & Place;
    const start = Math.min(lines.startOf(line) + Math.max(column - 1, 0), lines.endOf(line));
    if (error instanceof RangeError) throw tooDeep(start);
    const text = (msg ?? message).replace(/^Syntax Error: |\.$/g, '').replaceAll('\n', ' ');
    throw new SourceError(text.charAt(0).toLowerCase() + text.slice(1, 200), start);
  }
}

interface Place {
  readonly line?: number;
  readonly column?: number;
}

/** A class for each file, as the lexer makes another of its own class for each `#[…]`, and they share the limits. */
function boundedLexer(lines: LineIndex, variant: Variant): typeof Lexer {
  let stepsLeft = 5_000_000 + 20 * lines.text.length;
  let depth = 0;
  function spend(steps: number, { lineno }: Lexer): void {
    stepsLeft -= steps;
    if (stepsLeft < 0) throw new SourceError("this is too long for Pug's lexer", lines.startOf(lineno));
  }

  return class extends Lexer {
    /** It calls itself for the rest of the line after each interpolation, and copies all tokens at `#[`. */
    override addText(type: string, value: string, prefix?: string, escaped?: number): void {
      spend(value.length, this);
      if (++depth > MAX_DEPTH) throw tooDeep(lines.startOf(this.lineno));
      const earlier = this.tokens;
      this.tokens = [];
      super.addText(type, value, prefix, escaped);
      for (const token of this.tokens) earlier.push(token);
      this.tokens = earlier;
      depth--;
    }

    override bracketExpression(skip?: number) {
      const { input } = this;
      this.input = input.slice(0, LONGEST_EXPRESSION);
      try {
        return super.bracketExpression(skip);
      } catch (error) {
        if (input.length <= LONGEST_EXPRESSION || (error as { code?: string }).code !== 'PUG:NO_END_BRACKET')
          throw error;
        throw new SourceError('no closing bracket within 20,000 characters', lines.startOf(this.lineno));
      } finally {
        this.input = input;
      }
    }

    /** It is asked again at each blank of an attribute's value. */
    override isExpression(code: string): boolean {
      spend(code.length, this);
      return super.isExpression(variant === 'jade' ? withoutInterpolations(code) : code);
    }

    /** It does not count the lines of `&attributes(…)`. */
    override attributesBlock(): boolean | undefined {
      if (!super.attributesBlock()) return undefined;
      this.incrementLine(String(this.tokens.at(-1)?.val).split('\n').length - 1);
      return true;
    }

    /** Jade lets a dash stand before a loop. This is the first step that would refuse it. */
    override eachOf(): boolean | undefined {
      const dash = variant === 'jade' ? DASH_BEFORE_LOOP.exec(this.input)?.[0] : undefined;
      if (dash) {
        this.input = this.input.slice(dash.length);
        this.incrementColumn(dash.length);
      }
      return variant === 'jade' ? undefined : super.eachOf();
    }

    /** Jade lets a class be all digits and dashes. */
    override className(): boolean | undefined {
      const token = variant === 'jade' ? this.scan(/^\.([\w-]+)/, 'class') : undefined;
      if (!token) return super.className();
      this.tokens.push(token);
      this.incrementColumn(String(token.val).length);
      return true;
    }
  };
}
