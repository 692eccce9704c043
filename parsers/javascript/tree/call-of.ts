import type * as Swc from '@swc/core';
import type { Call } from '../../syntax';
import { hasText } from '../../values';
import { type ExportName, exportNameWithin } from '../webpack';
import { argumentOf, argumentsOf, elementsOf } from './arguments-of';
import { nameNode, unwrap } from './unwrap';
import type { Setting } from './values-of';

/** The three ways to apply a function: a call, a template's tag, and a Vue 2 filter. */
export type Application = Swc.CallExpression | Swc.TaggedTemplateExpression | Swc.BinaryExpression;

export interface Lookup extends Setting {
  /** For names that the script does not declare. */
  readonly renames: ReadonlyMap<string, string>;
  readonly exportNames: readonly ExportName[];
}

interface Applied {
  readonly callee: Swc.Expression;
  readonly args: readonly Swc.ExprOrSpread[];
  /** What `name.call(self, ...)` passes as `this`. */
  readonly self?: Swc.ExprOrSpread | undefined;
}

const MINIFIED_PATH = /^[\w$](?:\.|$)/;

/** The call that a node makes, if it is to one of the names. */
export function callOf(node: Application, lookup: Lookup): Call | undefined {
  const { names, spans } = lookup;
  const { callee, args, self } = applied(node, names);
  const named = nameNode(callee);
  if (!named) return undefined;
  const object = callee.type === 'MemberExpression' ? callee.object : undefined;
  const name = object ? memberName(named.value, callee, object, lookup) : keywordBehind(named.value, lookup);
  if (!names.has(name) || (self && isMinifiersAlias(callee, self, lookup))) return undefined;

  const subject = object && argumentOf({ expression: object }, lookup);
  return {
    ...spans.of(node),
    name,
    nameStart: spans.of(named).start,
    receiver: object && pathOf(object),
    args: [...(subject && hasText(subject.values) ? [subject] : []), ...argumentsOf(args, lookup)],
  };
}

/** In a bundle, a comment may give the name that a member had in the source. */
function memberName(written: string, member: Swc.Expression, object: Swc.Expression, lookup: Lookup): string {
  const { names, spans, exportNames } = lookup;
  if (exportNames.length === 0 || names.has(written)) return written;
  return exportNameWithin({ start: spans.of(object).end, end: spans.of(member).end }, exportNames) ?? written;
}

/** A rename ends where a parameter or a local has the same name. */
function keywordBehind(name: string, { scope, renames }: Lookup): string {
  if (!renames.has(name)) return name;
  const binding = scope.find(name);
  return (binding ? binding.keyword : renames.get(name)) ?? name;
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
  return forwarded(callee, node.arguments, names) ?? { callee, args: node.arguments };
}

/** `name.call(self, a)` and `name.apply(self, [a])`. */
function forwarded(
  callee: Swc.Expression,
  [self, ...args]: readonly Swc.ExprOrSpread[],
  names: Lookup['names'],
): Applied | undefined {
  const method = nameNode(callee)?.value ?? '';
  if (callee.type !== 'MemberExpression' || names.has(method)) return undefined;
  if (method === 'call') return { callee: unwrap(callee.object), args, self };
  const elements = method === 'apply' && args[0] ? elementsOf(args[0].expression) : undefined;
  return elements && { callee: unwrap(callee.object), args: elements, self };
}

/** webpack 4 writes an imported function as `Object(module.name)`. */
function unboxed(node: Swc.Expression): Swc.Expression {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return node;
  const [boxed] = node.arguments;
  return node.callee.value === 'Object' && boxed ? unwrap(boxed.expression) : node;
}

/**
 * A minifier calls anything `_`, and `_.call(e, 'x')` is then most often `hasOwnProperty`. It shows by
 * what the name is declared to be, or by a `this` that has a minified name too.
 */
function isMinifiersAlias(callee: Swc.Expression, self: Swc.ExprOrSpread, { scope, names }: Lookup): boolean {
  if ((nameNode(callee)?.value.length ?? 0) > 2) return false;
  const binding = callee.type === 'Identifier' ? scope.find(callee.value) : undefined;
  if (binding?.keyword || binding?.imported) return false;
  const declared = binding?.value && unwrap(binding.value.expression);
  if (declared && names.has(nameNode(declared)?.value ?? '')) return false;
  if (declared?.type === 'MemberExpression') return true;
  return MINIFIED_PATH.test(pathOf(self.expression) ?? '');
}

function pathOf(expression: Swc.Expression): string | undefined {
  const names: (string | undefined)[] = [];
  let node = unwrap(expression);
  for (; node.type === 'MemberExpression'; node = unwrap(node.object)) names.push(nameNode(node)?.value);
  names.push(node.type === 'ThisExpression' ? 'this' : node.type === 'Identifier' ? node.value : undefined);
  return names.every(Boolean) ? names.reverse().join('.') : undefined;
}
