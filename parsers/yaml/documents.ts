import { Composer, CST, type Document, Parser } from 'yaml';
import { SourceError } from '../source-error';
import type { Comment } from '../syntax';
import { lenientLexer } from './lexer';

/** The package builds its tree by recursion, and runs out of stack before the depth that other languages allow. */
const MAX_YAML_DEPTH = 500;

/** libyaml takes `"a"#b` for a string and a comment. The package reads it so too, and complains. */
const TOLERATED = /^Comments must be separated/;

export interface Stream {
  /** No scalar is typed yet, and no alias resolved. */
  readonly documents: readonly Document.Parsed[];
  readonly comments: Comment[];
}

/** Parses every document in the text. Throws `SourceError` for the first fault. */
export function readStream(source: string): Stream {
  const comments: Comment[] = [];
  const composer = new Composer({ schema: 'failsafe', resolveKnownTags: false, uniqueKeys: false });
  const documents = [...composer.compose(tokensOf(source, comments))];
  const error = documents.flatMap(({ errors }) => errors).find(({ message }) => !TOLERATED.test(message));
  if (error) throw new SourceError(`this is not valid YAML: ${error.message}`, error.pos[0]);
  return { documents, comments };
}

/** The tree keeps no positions of comments, so they are noted on their way to the parser. */
function* tokensOf(source: string, comments: Comment[]): Generator<CST.Token> {
  const parser = new Parser();
  let previous = '';
  for (const lexeme of lenientLexer().lex(source)) {
    const start = parser.offset;
    if (lexeme[0] === '#' && previous !== CST.SCALAR) {
      comments.push({ start, end: start + lexeme.length, text: lexeme.slice(1), block: false });
    }
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_YAML_DEPTH + 2) {
      throw new SourceError(`nested more than ${MAX_YAML_DEPTH} levels deep`, start, 'too-deep');
    }
    previous = lexeme;
  }
  yield* parser.end();
}
