import type * as Swc from '@swc/core';
import type { Application } from '../tree/call-of';
import type { Scope } from '../tree/scope';
import { nameNode, unwrap } from '../tree/unwrap';
import type { Imports } from './imports';

/** A tag or a call that asks ttag for a translation. */
export interface Use {
  readonly name: string;
  readonly msgid: Swc.Expression;
  readonly plural?: Swc.Expression | undefined;
  readonly context?: Swc.Expression | undefined;
  /** It has ttag's name and form, but is not imported, as when it comes from a `TTag` instance. */
  readonly stray: boolean;
}

type Texts = Pick<Use, 'msgid' | 'plural'>;

export function useOf(node: Application, scope: Scope, imports: Imports): Use | undefined {
  if (node.type === 'BinaryExpression') return undefined;
  const callee = unwrap(node.type === 'CallExpression' ? (node.callee as Swc.Expression) : node.tag);
  const context = contextOf(callee, scope, imports);
  const exported = imports.exportBehind(callee, scope);
  const name = exported ?? nameNode(callee)?.value ?? '';
  const texts = node.type === 'CallExpression' ? textsOfCall(name, node) : textsOfTag(name, node);
  if (!texts) return undefined;
  const stray = exported === undefined && context === undefined;
  // Any other `gettext('…')` or `ngettext('…', '…', n)` is a keyword's call.
  if (stray && node.type === 'CallExpression' && !hasMsgidTag(texts, scope, imports)) return undefined;
  return { name, ...texts, context, stray };
}

/** The argument in `c('verb').t`. ttag's extractor takes a `c` that is not imported too. */
function contextOf(callee: Swc.Expression, scope: Scope, imports: Imports): Swc.Expression | undefined {
  const call = callee.type === 'MemberExpression' ? unwrap(callee.object) : undefined;
  if (call?.type !== 'CallExpression') return undefined;
  return isNamed('c', call.callee as Swc.Expression, scope, imports)
    ? call.arguments[0]?.expression
    : undefined;
}

function textsOfTag(name: string, { template }: Swc.TaggedTemplateExpression): Texts | undefined {
  return name === 't' || name === 'jt' ? { msgid: template } : undefined;
}

function textsOfCall(name: string, call: Swc.CallExpression): Texts | undefined {
  const [msgid, second, third] = call.arguments.map(({ expression }) => unwrap(expression));
  if (!msgid) return undefined;
  if (name === 'gettext' || name === '_') return { msgid };
  // The count comes last. A source language with one form has nothing between it and the msgid.
  return name === 'ngettext' ? { msgid, plural: third ? second : msgid } : undefined;
}

function hasMsgidTag({ msgid }: Texts, scope: Scope, imports: Imports): boolean {
  return msgid.type === 'TaggedTemplateExpression' && isNamed('msgid', msgid.tag, scope, imports);
}

function isNamed(name: string, expression: Swc.Expression, scope: Scope, imports: Imports): boolean {
  const node = unwrap(expression);
  return (imports.exportBehind(node, scope) ?? nameNode(node)?.value) === name;
}
