/** What an expression can be. Each step splits at the operators that bind least and hands on the parts. */
import { MAX_DEPTH, tooDeep } from '../source-error';
import { DYNAMIC, INTERPOLATED, literal, NONE, type Value } from '../syntax';
import { concatenate, hasText } from '../values';
import { tokensIn } from './blocks';
import { buildsText } from './built-text';
import type { Layout } from './layout';
import { stringValue } from './literal-text';
import { pathAt } from './namespaces';
import { STRING_METHODS } from './string-methods';
import { type Block, split, type Token, textOf } from './tokens';

type Tokens = readonly Token[];

export interface Program extends Layout {
  /** The values of the constant whose path starts at that index, if they are certain. */
  constantAt(names: readonly string[], start: number): readonly Value[] | undefined;
}

const BRANCH_STARTS = new Set(['elsif', 'when', 'in', 'else']);
const COMPARISONS = new Set(['==', '!=', '===', '=~', '!~', '<', '>', '<=', '>=', '<=>']);
/** A longer chain counts as built at run time, so that a long text is not copied without end. */
const MAX_METHODS = 8;

/** The values of parentheses, kept because one pair may be part of many calls' receivers. */
const known = new WeakMap<Token, readonly Value[]>();

export function valuesOf(program: Program, tokens: Tokens): readonly Value[] {
  const [first] = tokens;
  const isLoneString = first?.kind === 'string' && tokens.length === 1;
  return isLoneString ? [stringValue(program, first)] : valuesOfAny(program, [tokens], 0);
}

/** The steps that recurse use loops: with callbacks, 1,000 levels would not fit on the stack. */
function valuesOfAny(program: Program, expressions: readonly Tokens[], depth: number): readonly Value[] {
  const values: Value[] = [];
  for (const alternative of expressions.flatMap(alternativesOf)) {
    if (alternative[0] && depth > MAX_DEPTH) throw tooDeep(alternative[0].start);
    for (const value of sumOf(program, alternative, depth)) values.push(value);
  }
  return values.length > 0 ? values : [DYNAMIC];
}

/** The parts whose value can be that of the whole. */
function alternativesOf(tokens: Tokens): Tokens[] {
  return operatorBranches(lastStatement(tokens))
    .flatMap((branch) => split(after(branch, '='), '||', '||=', 'or', 'rescue'))
    .map((alternative) => after(alternative, '&&', 'and'));
}

/** What each branch of an `if`, `unless` or `case` holds. A `begin` is its own one branch. */
function branchesOf({ keyword, body }: Block): Tokens[] {
  if (keyword === 'begin') return split(body, 'rescue');
  const branches: Token[][] = [];
  let inCondition = true;
  for (const token of body) {
    const text = textOf(token);
    if (BRANCH_STARTS.has(text)) inCondition = true;
    if (!inCondition) {
      if (text !== 'then') branches.at(-1)?.push(token);
    } else if (text === 'then' || text === 'else' || token.kind === 'break') {
      inCondition = false;
      branches.push([]);
    }
  }
  return branches.filter((branch) => branch.length > 0);
}

/** Without the condition of a trailing `if` or `unless`. */
function lastStatement(tokens: Tokens): Tokens {
  const statement = split(tokens, '\n').findLast((run) => run.length > 0) ?? [];
  return split(statement, 'if', 'unless')[0] ?? [];
}

/** However `a ? b : c` nests, a part that ends in `?` is a condition and any other is a branch. */
function operatorBranches(tokens: Tokens): Tokens[] {
  return split(tokens, ':').map((part) => after(part, '?'));
}

function after(tokens: Tokens, ...separators: string[]): Tokens {
  return split(tokens, ...separators).at(-1) ?? [];
}

function sumOf(program: Program, tokens: Tokens, depth: number): readonly Value[] {
  if (tokens.some((token) => COMPARISONS.has(textOf(token)))) return [DYNAMIC];
  const terms = split(tokens, '+', '<<');
  let sum: readonly Value[] | undefined;
  for (const term of terms) {
    // Nothing stands before the plus of `+'unfrozen'`.
    if (term.length === 0 && term !== terms.at(-1)) continue;
    const values = termOf(program, textOf(term[0]) === '-' ? term.slice(1) : term, depth);
    sum = sum ? concatenate(sum, values) : values;
  }
  return sum ?? [DYNAMIC];
}

/** A literal, a parenthesis or a block, then whatever is done to it. */
function termOf(program: Program, tokens: Tokens, depth: number): readonly Value[] {
  const [first] = tokens;
  if (first?.kind === 'group' && program.source[first.start] === '(') {
    const values = known.get(first) ?? valuesOfAny(program, [tokensIn(program, first)], depth + 1);
    known.set(first, values);
    return applyMethods(values, tokens.slice(1));
  }
  if (first?.kind === 'block')
    return applyMethods(valuesOfAny(program, branchesOf(first), depth + 1), tokens.slice(1));
  if (first?.kind !== 'string') return nonLiteral(program, tokens);

  let values: readonly Value[] = [stringValue(program, first)];
  let count = 1;
  for (let next = tokens[count]; next?.kind === 'string'; next = tokens[++count]) {
    values = concatenate(values, [stringValue(program, next)]);
  }
  return applyMethods(values, tokens.slice(count));
}

function nonLiteral(program: Program, tokens: Tokens): readonly Value[] {
  if (textOf(tokens[0]) === 'nil' && tokens.length === 1) return [NONE];
  const isBuilt = buildsText(program, tokens, (inner) => constantValues(program, inner) !== undefined);
  return constantValues(program, tokens) ?? [isBuilt ? INTERPOLATED : DYNAMIC];
}

function constantValues(program: Program, tokens: Tokens): readonly Value[] | undefined {
  const path = pathAt(tokens, 0);
  const values = path && program.constantAt(path.names, tokens[0]?.start ?? 0);
  return values && applyMethods(values, tokens.slice(path.next));
}

/** Anything but a known method, `'%d knots' % n` for one, makes a new text at run time. */
function applyMethods(values: readonly Value[], tokens: Tokens): readonly Value[] {
  let results = values;
  let count = 0;
  for (const token of tokens) {
    const text = textOf(token);
    const isEmptyParentheses = token.kind === 'group' && token.end - token.start === 2;
    if (text === '.' || text === '&.' || isEmptyParentheses) continue;
    const method = STRING_METHODS.get(text);
    if (!method || ++count > MAX_METHODS) return [hasText(values) ? INTERPOLATED : DYNAMIC];
    results = results.map((value) =>
      value.kind === 'literal' ? literal(method(value.text), value.start) : value,
    );
  }
  return results;
}
