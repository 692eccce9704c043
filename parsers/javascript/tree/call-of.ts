import type * as Swc from '@swc/core';
import { type Argument, type Call, DYNAMIC } from '../../syntax';
import { hasText } from '../../values';
import type { Spans } from './spans';
import { unwrap, valuesOf } from './values-of';

/** The three ways to apply a function: a call, a template's tag, and a Vue 2 filter. */
export type Application = Swc.CallExpression | Swc.TaggedTemplateExpression | Swc.BinaryExpression;

export interface Lookup {
  readonly names: ReadonlySet<string>;
  readonly renames: ReadonlyMap<string, string>;
  readonly spans: Spans;
}

interface Applied {
  readonly callee: Swc.Expression;
  readonly args: readonly Swc.ExprOrSpread[];
}

/** The call that a node makes, if it is to one of the names. */
export function callOf(node: Application, { names, renames, spans }: Lookup): Call | undefined {
  const { callee, args } = applied(node, names);
  const named = nameNode(callee);
  if (!named) return undefined;
  const object = callee.type === 'MemberExpression' ? callee.object : undefined;
  const name = object ? named.value : (renames.get(named.value) ?? named.value);
  if (!names.has(name)) return undefined;

  const argument = ({ expression, spread }: Swc.ExprOrSpread): Argument => ({
    ...spans.of(expression),
    values: spread ? [DYNAMIC] : valuesOf(expression, spans),
  });
  const subject = object && argument({ expression: object });
  return {
    ...spans.of(node),
    name,
    nameStart: spans.of(named).start,
    receiver: object && pathOf(object),
    args: [...(subject && hasText(subject.values) ? [subject] : []), ...args.map(argument)],
  };
}

/** The filter that `input | name` or `input | name(args)` applies, as a call or a bare name. */
function filterApplied({ left, right }: Swc.BinaryExpression, names: Lookup['names']): Applied {
  const filter = right.type === 'CallExpression' ? applied(right, names) : { callee: right, args: [] };
  return { callee: filter.callee, args: [{ expression: left }, ...filter.args] };
}

function applied(node: Application, names: Lookup['names']): Applied {
  if (node.type === 'BinaryExpression') return filterApplied(node, names);
  if (node.type === 'TaggedTemplateExpression') {
    return { callee: unwrap(node.tag), args: [{ expression: node.template }] };
  }
  const callee = unboxed(unwrap(node.callee as Swc.Expression));
  if (callee.type === 'MemberExpression' && nameNode(callee)?.value === 'call' && !names.has('call')) {
    return { callee: unwrap(callee.object), args: node.arguments.slice(1) };
  }
  return { callee, args: node.arguments };
}

/** webpack 4 writes an imported function as `Object(module.name)`. */
function unboxed(node: Swc.Expression): Swc.Expression {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return node;
  const [boxed] = node.arguments;
  return node.callee.value === 'Object' && boxed ? unwrap(boxed.expression) : node;
}

/** The node that holds the last name in `name`, `a.name`, `a.#name`, `a['name']` or `super.name`. */
function nameNode(node: Swc.Expression): { readonly value: string } | undefined {
  if (node.type === 'Identifier') return node;
  if (node.type !== 'MemberExpression' && node.type !== 'SuperPropExpression') return undefined;
  const { property } = node;
  if (property.type !== 'Computed') return property as Swc.Identifier;
  return property.expression.type === 'StringLiteral' ? property.expression : undefined;
}

function pathOf(expression: Swc.Expression): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'ThisExpression') return 'this';
  if (node.type === 'Identifier') return node.value;
  if (node.type !== 'MemberExpression') return undefined;
  const owner = pathOf(node.object);
  const name = nameNode(node)?.value;
  return owner && name && `${owner}.${name}`;
}
