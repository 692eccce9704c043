import { embed, type Locate } from '../embed';
import { parseScript } from '../javascript';
import { countBefore } from '../line-index';
import type { Query, Span, Syntax } from '../syntax';

interface Piece extends Span {
  /** Where it stands in the generated code. The span is its place in the source. */
  readonly at: number;
}

/** A template written out in another language, from slices of its source and text of ours between them. */
export class GeneratedCode {
  text = '';
  readonly #pieces: Piece[] = [];

  constructor(readonly source: string) {}

  copy({ start, end }: Span): this {
    return this.#add(this.source.slice(start, end), start, end);
  }

  /** Adds text that stands for one place in the source: unless told, where the last piece ended. */
  write(text: string, place = this.#pieces.at(-1)?.end ?? 0): this {
    return this.#add(text, place, place);
  }

  /** Adds a statement that evaluates code. An array takes a spread, a list or a lone comment too. */
  evaluate(code: Span): this {
    return this.write(';[', code.start).copy(code).write('\n];');
  }

  readonly locate: Locate = (index) => {
    const piece = this.#pieces[countBefore(this.#pieces, ({ at }) => at <= index) - 1];
    return piece ? Math.min(piece.start + index - piece.at, piece.end) : 0;
  };

  #add(text: string, start: number, end: number): this {
    this.#pieces.push({ at: this.text.length, start, end });
    this.text += text;
    return this;
  }
}

/** Reads a template that was written out as one program, so that its scopes and constants are JavaScript's. */
export function readProgram(syntax: Syntax, program: GeneratedCode, query: Query, typed: boolean): void {
  // `renames` says that other code, such as a parent or an included file, may assign a top-level `let`.
  const script = { source: program.text, query, typed, renames: new Map() };
  embed(syntax, program.locate, () => parseScript(script));
}
