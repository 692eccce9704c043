import { Lexer } from 'yaml';

/** The private members of the package's lexer that decide how far a continued line must be indented. */
interface Internals {
  indentNext: number;
  parseQuotedScalar(): Generator<string, string>;
  parseFlowCollection(): Generator<string, string>;
}

/**
 * libyaml, which Ruby and Python use, lets the lines in quotes or brackets be indented anyhow, and real
 * files rely on that. The package holds to the standard and has no option for it.
 */
export function lenientLexer(): Lexer {
  const lexer = new Lexer();
  const internals = lexer as unknown as Internals;
  for (const name of ['parseQuotedScalar', 'parseFlowCollection'] as const) {
    const step = internals[name];
    internals[name] = function* () {
      const { indentNext } = internals;
      internals.indentNext = 0;
      const state = yield* step.call(lexer);
      internals.indentNext = indentNext;
      return state;
    };
  }
  return lexer;
}
