import type * as Swc from '@swc/core';
import { DYNAMIC, INTERPOLATED, type Literal, literal, NONE, type Value } from '../../syntax';
import { concatenate, hasText, MAX_VALUES } from '../../values';
import { resolveEscapes } from '../escapes';
import { FORMATTERS } from '../formatters';
import type { Binding, Scope } from './scope';
import type { Spans } from './spans';
import { nameNode, unwrap } from './unwrap';

/** Where an expression stands, and what its script has worked out so far. */
export interface Setting {
  readonly scope: Scope;
  readonly spans: Spans;
  readonly names: ReadonlySet<string>;
  /** Each call in a chain asks for the value of all before it, and each use for that of its constant. */
  readonly known: Map<Swc.Expression | Binding, readonly Value[]>;
  readonly onFreeName?: ((name: string) => void) | undefined;
  /** How many constants were followed to get here. */
  readonly hops: number;
}

const MOST_HOPS = 100;
/** Constants that each add the last to itself would soon fill the memory. */
const LONGEST_CONSTANT = 20_000;

/** What an expression can evaluate to. */
export function valuesOf(expression: Swc.Expression, setting: Setting): readonly Value[] {
  const node = unwrap(expression);
  const { spans, known } = setting;
  switch (node.type) {
    case 'StringLiteral':
      return [quoted(node, spans)];
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? [quoted(node, spans)] : templateValues(node, setting);
    case 'NullLiteral':
      return [NONE];
    case 'Identifier':
      return node.value === 'undefined' ? [NONE] : constantValues(node, setting);
    case 'UnaryExpression':
      return [node.operator === 'void' ? NONE : DYNAMIC];
    case 'ConditionalExpression':
      return [...valuesOf(node.consequent, setting), ...valuesOf(node.alternate, setting)];
    case 'BinaryExpression':
      return binaryValues(node, setting);
    case 'CallExpression': {
      const values = known.get(node) ?? [buildsText(node, setting) ? INTERPOLATED : DYNAMIC];
      known.set(node, values);
      return values;
    }
    case 'TaggedTemplateExpression':
      return [setting.names.has(nameNode(unwrap(node.tag))?.value ?? '') ? DYNAMIC : INTERPOLATED];
    default:
      return [DYNAMIC];
  }
}

/** A string, or a template with no substitution. */
export function quoted(node: Swc.StringLiteral | Swc.TemplateLiteral, spans: Spans): Literal {
  const { start, end } = spans.of(node);
  return literal(resolveEscapes(spans.source.slice(start + 1, end - 1)), start);
}

/** A template is the sum of its pieces. One with no text of its own, `${name}`, is as dynamic as the name. */
function templateValues(node: Swc.TemplateLiteral, setting: Setting): readonly Value[] {
  const { spans } = setting;
  const { start } = spans.of(node);
  const pieces = node.quasis.flatMap((quasi, index) => {
    const substitution = node.expressions[index];
    const { start: from, end: to } = spans.of(quasi);
    const text = from === to ? [] : [[literal(resolveEscapes(spans.source.slice(from, to)), start)]];
    return substitution ? [...text, valuesOf(substitution, setting)] : text;
  });
  return sumOf(pieces);
}

function sumOf(pieces: readonly (readonly Value[])[]): readonly Value[] {
  const sum = pieces.reduce(concatenate);
  return pieces.some(addsText) ? sum : sum.map((value) => (value === INTERPOLATED ? DYNAMIC : value));
}

/** The empty string in `name + ''` or `(name || '').trim()` leaves the name as dynamic as it was. */
function addsText(values: readonly Value[]): boolean {
  return hasText(values.filter((value) => value.kind !== 'literal' || value.text !== ''));
}

function binaryValues(node: Swc.BinaryExpression, setting: Setting): readonly Value[] {
  switch (node.operator) {
    case '+':
      return sumOf(terms(node).map((term) => valuesOf(term, setting)));
    case '||':
    case '??':
      return [...valuesOf(node.left, setting), ...valuesOf(node.right, setting)];
    case '&&':
      return [DYNAMIC, ...valuesOf(node.right, setting)];
    default:
      return [DYNAMIC];
  }
}

function terms(sum: Swc.BinaryExpression): Swc.Expression[] {
  const found: Swc.Expression[] = [];
  let rest: Swc.Expression = sum;
  for (; rest.type === 'BinaryExpression' && rest.operator === '+'; rest = rest.left) found.push(rest.right);
  return [...found, rest].reverse();
}

/** A constant's texts, as if they were written where it is used. Any other name is dynamic. */
function constantValues(node: Swc.Identifier, setting: Setting): readonly Value[] {
  const { scope, known, hops } = setting;
  const binding = scope.find(node.value);
  if (!binding) setting.onFreeName?.(node.value);
  if (!binding?.value || scope.opaque || hops > MOST_HOPS) return [DYNAMIC];
  if (!known.has(binding)) {
    // A constant that is defined by itself finds this.
    known.set(binding, [DYNAMIC]);
    const values = valuesOf(binding.value.expression, {
      ...setting,
      scope: binding.value.scope,
      hops: hops + 1,
    });
    const isText = (value: Value) => value.kind === 'literal' && value.text.length <= LONGEST_CONSTANT;
    if (values.length <= MAX_VALUES && values.every(isText)) known.set(binding, values);
  }
  const { start } = setting.spans.of(node);
  return (known.get(binding) ?? []).map((value) =>
    value.kind === 'literal' ? literal(value.text, start) : value,
  );
}

/** `'Seat %s'.replace(...)`, `sprintf('Seat %s', n)`: the text is changed before it is looked up. */
function buildsText(call: Swc.CallExpression, setting: Setting): boolean {
  const isText = (item?: Swc.ExprOrSpread) => Boolean(item && addsText(valuesOf(item.expression, setting)));
  const callee = unwrap(call.callee as Swc.Expression);
  const name = nameNode(callee)?.value ?? '';
  if (FORMATTERS.has(name) && isText(call.arguments[0])) return true;
  if (callee.type !== 'MemberExpression') return false;
  if (name === 'concat' && call.arguments.some(isText)) return true;
  if (name === 'join' && itemsBehind(callee.object).some(isText)) return true;
  return isText({ expression: callee.object });
}

/** The items of an array literal, after any methods such as `filter(Boolean)`. */
function itemsBehind(expression: Swc.Expression): readonly (Swc.ExprOrSpread | undefined)[] {
  const node = unwrap(expression);
  if (node.type === 'ArrayExpression') return node.elements;
  const callee = node.type === 'CallExpression' ? unwrap(node.callee as Swc.Expression) : undefined;
  const isArrayMethod = callee?.type === 'MemberExpression' && nameNode(callee)?.value !== 'join';
  return isArrayMethod ? itemsBehind(callee.object) : [];
}
