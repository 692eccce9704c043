import { mentionsIn } from '../mentions';
import { matchAt } from '../ruby/characters';
import { emptySyntax, type Query, type Span, type Syntax } from '../syntax';
import { findCalls } from './calls';
import { constantsOf } from './constants';
import { Lexer } from './lexer';
import { type Namespace, namespaceAt, namespacesOf } from './namespaces';
import { skim } from './skim';
import type { Word } from './tokens';

export interface Program {
  readonly syntax: Syntax;
  /** The stretches outside PHP's tags, empty ones too. */
  readonly html: readonly Span[];
}

/** What follows a name in `use function gettext as t`. */
const RENAMING = /\s+as\b/iy;

/** Reads the code in a file's PHP tags. */
export function readProgram(source: string, query: Query): Program {
  const names = mentionsIn(source, query);
  const renames = names.some(({ end }) => matchAt(RENAMING, source, end));
  const lexer = new Lexer(source);
  const isWhole = renames || query.allStrings;
  const tokens = isWhole ? lexer.file() : skim(lexer, names);

  let known: readonly Namespace[] | undefined;
  const namespaces = () => (known ??= namespacesOf(isWhole ? tokens : new Lexer(source).file()));
  const importedAs = ({ text, start }: Word) =>
    renames ? namespaceAt(namespaces(), start).functions.get(text.toLowerCase()) : undefined;

  const { comments, html } = lexer;
  const syntax = { ...emptySyntax(), comments };
  findCalls(
    tokens,
    { source, query, comments, constants: constantsOf(source, namespaces), importedAs },
    syntax,
  );
  return { syntax, html };
}
