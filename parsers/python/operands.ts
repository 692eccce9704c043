/** Finds the scope of each name in an expression, where lambdas and comprehensions have their own. */
import { MAX_DEPTH, tooDeep } from '../source-error';
import { Scope } from './scopes';
import { is, split, type Token, type Tokens } from './tokens';

export interface Bindings {
  readonly module: Scope;
  /** The scope in which each name stands. */
  readonly scopes: Map<Token, Scope>;
  /** The reading of brackets that have been passed. */
  readonly pending: (() => void)[];
}

export function readExpression(found: Bindings, tokens: Tokens, outer: Scope): void {
  let scope = outer;
  /** The lambdas whose colon is yet to come, and where the parameters of each start. */
  const heads: number[] = [];
  for (const [index, token] of tokens.entries()) {
    if (is(token, 'lambda')) heads.push(index + 1);
    else if (is(token, ':') && heads.length > 0) scope = lambdaScope(tokens.slice(heads.pop(), index), scope);
    else if (heads.length === 0 && (is(token, ',') || is(token, ':') || is(token, 'for'))) scope = outer;
    else if (is(token, 'as')) bindTargets(tokens.slice(index + 1, index + 2), scope);
    else if (is(token, ':=')) bindTargets(tokens.slice(index - 1, index), enclosing(scope));
    else readOperand(found, token, scope);
    if (scope.depth + heads.length > MAX_DEPTH) throw tooDeep(token.start);
  }
}

function readOperand(found: Bindings, token: Token, scope: Scope): void {
  if (token.kind === 'name') found.scopes.set(token, scope);
  else if (token.kind === 'group') found.pending.push(() => readBrackets(found, token.tokens, scope));
  else if (token.kind === 'string') {
    for (const field of token.fields) found.pending.push(() => readBrackets(found, field, scope));
  }
}

function readBrackets(found: Bindings, tokens: Tokens, outer: Scope): void {
  const [element = [], ...clauses] = split(tokens, 'for');
  const scope = clauses.length > 0 ? new Scope('comprehension', outer) : outer;
  readExpression(found, element, scope);
  for (const [index, clause] of clauses.entries()) {
    const [targets = []] = split(clause, 'in');
    bindTargets(targets, scope);
    const rest = clause.slice(targets.length);
    // The first iterable is worked out before the comprehension's scope is entered.
    const [iterable = []] = index === 0 ? split(rest, 'if') : [];
    readExpression(found, iterable, outer);
    readExpression(found, rest.slice(iterable.length), scope);
  }
}

/** Defaults and annotations belong to the scope around the function. */
export function readParameters(found: Bindings, tokens: Tokens, scope: Scope): void {
  bindParameters(tokens, scope);
  readExpression(found, tokens, scope.outer ?? scope);
}

function lambdaScope(parameters: Tokens, outer: Scope): Scope {
  const scope = new Scope('function', outer);
  bindParameters(parameters, scope);
  return scope;
}

function bindParameters(tokens: Tokens, scope: Scope): void {
  for (const [first, second] of split(tokens, ',')) {
    const name = first?.kind === 'operator' ? second : first;
    if (name) bindTargets([name], scope);
  }
}

/** `:=` binds outside a comprehension. */
function enclosing(from: Scope): Scope {
  let scope = from;
  while (scope.kind === 'comprehension' && scope.outer) scope = scope.outer;
  return scope;
}

/** Binds the names in `a, (b, *c)`, but not those of `a.b` or `a[b]`. A pattern binds in `Point(x=a)` too. */
export function bindTargets(targets: Tokens, scope: Scope, isPattern = false): void {
  const lists = [targets];
  for (const tokens of lists) {
    for (const [index, token] of tokens.entries()) {
      const [before, after] = [tokens[index - 1], tokens[index + 1]];
      if (is(before, '.') || is(after, '.') || is(after, '=') || after?.kind === 'group') continue;
      if (token.kind === 'name') scope.bind(token.text, { from: token.end });
      else if (token.kind === 'group' && (isPattern || !before || before.kind === 'operator'))
        lists.push(token.tokens);
    }
  }
}
