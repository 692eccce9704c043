import { emptySyntax, type Parse } from '../syntax';
import { ExpressionReader } from './reader';
import { tokenize } from './token';

const ESCAPE = /\\(?:u([\da-fA-F]{4})|(.))/gs;
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', f: '\f', r: '\r', t: '\t', v: '\v' };

/** Reads a JavaScript-like expression with filters after it: `'Text' | name:argument`. */
export const parseFilterExpression: Parse = (code, query) => {
  const found = emptySyntax();
  new ExpressionReader(tokenize(code, resolveEscapes), 'angular', query, found).read();
  return found;
};

/** The part of JavaScript's escapes that AngularJS has. Before any other character the backslash is dropped. */
function resolveEscapes(body: string): string {
  return body.replace(ESCAPE, (_, hex: string | undefined, character: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (CONTROLS[character] ?? character),
  );
}
