import type * as Swc from '@swc/core';
import type { Application } from '../tree/call-of';
import type { Scope } from '../tree/scope';
import { unwrap } from '../tree/unwrap';
import type { Meaning, Names } from './names';

/** A tag or a call that asks ttag for a translation. */
export interface Use {
  readonly name: string;
  readonly msgid: Swc.Expression;
  readonly plural?: Swc.Expression | undefined;
  readonly context: Meaning['context'];
  /** It has ttag's name and form, but is not imported, as when it comes from a `TTag` instance. */
  readonly stray: boolean;
}

type Texts = Pick<Use, 'msgid' | 'plural'>;

export function useOf(node: Application, scope: Scope, names: Names): Use | undefined {
  if (node.type === 'BinaryExpression') return undefined;
  const isCall = node.type === 'CallExpression';
  const { name, isTtag, context } = names.meaningOf(
    isCall ? (node.callee as Swc.Expression) : node.tag,
    scope,
  );
  const texts = isCall ? textsOfCall(name, node) : textsOfTag(name, node);
  if (!texts) return undefined;
  // Any other `gettext('…')` or `ngettext('…', '…', n)` is a keyword's call.
  if (!isTtag && isCall && !hasMsgidTag(texts, scope, names)) return undefined;
  return { name, ...texts, context, stray: !isTtag };
}

function textsOfTag(name: string, { template }: Swc.TaggedTemplateExpression): Texts | undefined {
  return name === 't' || name === 'jt' ? { msgid: template } : undefined;
}

function textsOfCall(name: string, call: Swc.CallExpression): Texts | undefined {
  const [msgid, second, third] = call.arguments.map(({ expression }) => unwrap(expression));
  if (!msgid) return undefined;
  if (name === 'gettext' || name === '_') return { msgid };
  // The count comes last. A source language with one form has nothing between it and the msgid.
  const plural = third || call.arguments[1]?.spread ? second : msgid;
  return name === 'ngettext' ? { msgid, plural } : undefined;
}

function hasMsgidTag({ msgid }: Texts, scope: Scope, names: Names): boolean {
  return msgid.type === 'TaggedTemplateExpression' && names.meaningOf(msgid.tag, scope).name === 'msgid';
}
