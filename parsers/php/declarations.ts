/** The constants that a file declares. */
import type { Span } from '../syntax';
import { isFirst, type Namespace } from './namespaces';
import { isGroup, isOperator, restOfStatement, splitAt, type Tokens, unqualified, wordOf } from './tokens';

/** The expression of each name, or null where that is not certain. */
export type Definitions = Map<string, Tokens | null>;

export interface Class extends Span {
  readonly constants: Definitions;
  readonly isFinal: boolean;
  readonly outer: Class | undefined;
}

export interface Declarations {
  /** By `qualified` names. */
  readonly constants: Definitions;
  /** By `qualified` names in lower case. Null for one that is declared twice. */
  readonly classesByName: Map<string, Class | null>;
  /** The bodies of all classes, in order. */
  readonly classes: Class[];
}

const CLASS_WORD = /^(?:class|interface|trait|enum)$/;
const OPENS_BLOCK = /^(?:if|for|foreach|while|switch)$/;
const CLOSES_BLOCK = /^end(?:if|for|foreach|while|switch)$/;

export function qualified(namespace: string, name: string): string {
  return namespace ? `${namespace}\\${name}` : name;
}

export function declarationsOf(namespaces: readonly Namespace[]): Declarations {
  const found: Declarations = { constants: new Map(), classesByName: new Map(), classes: [] };
  for (const { name, tokens } of namespaces) {
    for (const [constant, value] of constStatements(tokens))
      declare(found.constants, qualified(name, constant), value);
    findDefines(tokens, true, found.constants);
    findClasses(tokens, name, undefined, found);
  }
  return found;
}

function declare<T>(known: Map<string, T | null>, name: string, value: T | null): void {
  known.set(name, known.has(name) ? null : value);
}

/** The name stands just before the `=`, after any type. */
function constStatements(tokens: Tokens): [string, Tokens][] {
  const found: [string, Tokens][] = [];
  for (let index = 0; index < tokens.length; index++) {
    if (wordOf(tokens[index]) !== 'const') continue;
    const statement = restOfStatement(tokens, index + 1);
    for (const item of splitAt(statement, ',')) {
      const equals = item.findIndex((token) => isOperator(token, '='));
      const name = item[equals - 1];
      if (name?.kind === 'name') found.push([name.text, item.slice(equals + 1)]);
    }
    index += statement.length;
  }
  return found;
}

/** A `define` is certain only as a statement that always runs: one under a condition may yield to another file's. */
function findDefines(tokens: Tokens, isTop: boolean, constants: Definitions): void {
  let openBlocks = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.kind === 'group') findDefines(token.tokens, false, constants);
    const [word, next] = [wordOf(token), tokens[index + 1]];
    if (CLOSES_BLOCK.test(word)) openBlocks--;
    else if (OPENS_BLOCK.test(word) && isOperator(tokens[index + 2], ':')) openBlocks++;
    else if (unqualified(word) === 'define' && isGroup(next, '(')) {
      const [[name, more] = [], value = null] = splitAt(next.tokens, ',');
      const isCertain = isTop && openBlocks === 0 && isFirst(tokens, index);
      if (name?.kind === 'string' && !more) declare(constants, name.body, isCertain ? value : null);
    }
  }
}

function findClasses(tokens: Tokens, namespace: string, outer: Class | undefined, found: Declarations): void {
  let heading: number | undefined;
  for (const [index, token] of tokens.entries()) {
    if (startsClass(tokens, index)) heading ??= index;
    else if (isOperator(token, ';')) heading = undefined;
    if (token.kind !== 'group') continue;
    let inner = outer;
    if (heading !== undefined && token.text === '{') {
      const isFinal = [1, 2].some((back) => wordOf(tokens[(heading as number) - back]) === 'final');
      inner = {
        start: token.start,
        end: token.end,
        constants: new Map(constStatements(token.tokens)),
        isFinal,
        outer,
      };
      found.classes.push(inner);
      declare(found.classesByName, qualified(namespace, wordOf(tokens[heading + 1])), inner);
      heading = undefined;
    }
    findClasses(token.tokens, namespace, inner, found);
  }
}

/** The same words may name a member: `Ferry::class`, `function enum()`. */
function startsClass(tokens: Tokens, index: number): boolean {
  if (!CLASS_WORD.test(wordOf(tokens[index]))) return false;
  const before = tokens[index - 1];
  if (wordOf(before) === 'new') return true;
  const isMember = before?.kind === 'operator' && /::|->/.test(before.text);
  return !isMember && tokens[index + 1]?.kind === 'name';
}
