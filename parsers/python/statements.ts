/** Finds the scope of each statement, and the names that it binds. */
import { bindImports } from './imports';
import { type Bindings, bindTargets, readExpression, readParameters } from './operands';
import { Scope } from './scopes';
import { is, isParenthesized, split, type Tokens } from './tokens';

const COMPOUND = new Set('async class def elif else except finally for if try while with'.split(' '));

export function findBindings(source: string, lines: readonly Tokens[]): Bindings {
  const module = new Scope('module');
  const found: Bindings = { module, scopes: new Map(), pending: [] };
  const open: { readonly indent: number; readonly scope: Scope }[] = [];
  for (const [index, line] of lines.entries()) {
    const indent = indentOf(source, line);
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const outer = open.at(-1)?.scope ?? module;
    const colon = headerEnd(line, indentOf(source, lines[index + 1] ?? []) > indent);
    const scope = colon === -1 ? outer : readHeader(found, line.slice(0, colon), outer);
    if (scope !== outer) open.push({ indent, scope });
    for (const statement of split(line.slice(colon + 1), ';')) readStatement(found, statement, scope);
  }
  // Brackets join the list as they are met, because recursion would use up the stack.
  for (const read of found.pending) read();
  return found;
}

/** Python 2 takes a tab to the next multiple of eight, and Python 3 refuses what that would change. */
function indentOf(source: string, [first]: Tokens): number {
  const end = first?.start ?? 0;
  let start = end;
  while (source[start - 1] === ' ' || source[start - 1] === '\t') start--;
  let column = 0;
  for (let at = start; at < end; at++) column += source[at] === '\t' ? 8 - (column % 8) : 1;
  return column;
}

/** The index of the colon after `if a`, `def f()` and the like, or -1. `match` and `case` may be names. */
function headerEnd(line: Tokens, opensBlock: boolean): number {
  const [first, second] = line;
  if (opensBlock && is(line.at(-1), ':')) return line.length - 1;
  const isCase = is(first, 'case') && !is(second, ':') && !is(second, '=');
  if (first?.kind !== 'name' || !(COMPOUND.has(first.text) || isCase)) return -1;
  return line.findIndex((token) => is(token, ':'));
}

/** Returns the scope of the body. */
function readHeader(found: Bindings, header: Tokens, scope: Scope): Scope {
  const [keyword, ...rest] = is(header[0], 'async') ? header.slice(1) : header;
  if (is(keyword, 'def') || is(keyword, 'class'))
    return readDefinition(found, rest, scope, is(keyword, 'def'));
  if (is(keyword, 'for')) bindTargets(split(rest, 'in')[0] ?? [], scope);
  if (is(keyword, 'case')) bindTargets(split(rest, 'if')[0] ?? [], scope, true);
  // Python 2 has a comma for the `as` of `except`.
  if (is(keyword, 'except')) bindTargets(split(rest, ',')[1] ?? [], scope);
  readExpression(found, rest, scope);
  return scope;
}

function readDefinition(found: Bindings, tokens: Tokens, outer: Scope, isFunction: boolean): Scope {
  const scope = new Scope(isFunction ? 'function' : 'class', outer);
  const parameters = isFunction ? tokens.find(isParenthesized) : undefined;
  bindTargets(tokens.slice(0, 1), outer);
  if (parameters) readParameters(found, parameters.tokens, scope);
  readExpression(
    found,
    tokens.filter((token) => token !== parameters),
    outer,
  );
  return scope;
}

function readStatement(found: Bindings, tokens: Tokens, scope: Scope): void {
  const [first] = tokens;
  if (is(first, 'global') || is(first, 'nonlocal')) {
    for (const token of tokens.slice(1)) {
      if (token.kind === 'name') scope.declared.set(token.text, is(first, 'global') ? 'global' : 'nonlocal');
    }
  } else if (is(first, 'from') || is(first, 'import')) {
    bindImports(tokens, scope);
  } else {
    if (is(first, 'del')) bindTargets(tokens.slice(1), scope);
    else bindAssigned(tokens, scope);
    readExpression(found, tokens, scope);
  }
}

function bindAssigned(tokens: Tokens, scope: Scope): void {
  const from = tokens.at(-1)?.end ?? 0;
  // An `=` after `lambda` gives a parameter its default.
  const [head = [], ...lambdas] = split(tokens, 'lambda');
  const sides = split(head, '=');
  const value = sides.length > 1 ? sides.pop() : undefined;
  for (const side of sides) {
    const [target = [], annotation] = split(side, ':');
    const [name] = target;
    if (name?.kind === 'name' && target.length === 1) {
      // `TITLE: str` alone makes a name local to a function, and binds nothing elsewhere.
      const binds = value || (annotation && scope.kind === 'function');
      if (binds) scope.bind(name.text, { from, value: lambdas.length === 0 ? value : undefined });
    } else if (value) {
      bindTargets(target, scope);
    }
  }
}
