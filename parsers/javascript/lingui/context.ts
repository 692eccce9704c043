import type * as Swc from '@swc/core';
import type { Descriptor, LinguiSettings, LinguiVersion } from '../../syntax';
import type { Scope } from '../tree/scope';
import type { Spans } from '../tree/spans';
import type { Defaults } from './directives';
import type { Meaning } from './packages';
import type { Warning } from './warnings';

/** A message as the source states it. With neither an id nor a text, it is the empty message. */
export interface Stated extends Descriptor {
  readonly id?: string | undefined;
  readonly text?: string | undefined;
  readonly context?: string | undefined;
}

/** What the readers of one script's macros and calls share. */
export interface Context {
  readonly spans: Spans;
  readonly version: LinguiVersion;
  readonly settings: LinguiSettings;
  /** The macros that have become part of another's message. */
  readonly inlined: Set<object>;
  /** The macros that Lingui leaves unexpanded inside another. */
  readonly lost: Set<object>;
  meaningOf(name: Swc.Expression | Swc.JSXElementName, scope: Scope): Meaning | undefined;
  defaultsAt(node: object): Defaults;
  /** The outermost JSX macros inside a node. */
  jsxMacrosIn(node: object): { node: Swc.JSXElement; scope: Scope }[];
  add(node: object, message: Stated): void;
  warn(node: object, warning: Warning): void;
}

/** A macro's message with what the directives above it say. */
export function withDefaults(message: Stated, node: object, { defaultsAt, settings }: Context): Stated {
  const { idPrefix = '', context, comment } = defaultsAt(node);
  const { id } = message;
  return {
    text: message.text,
    placeholders: message.placeholders,
    id: id?.startsWith(settings.idPrefixLeader ?? '') ? idPrefix + id : id,
    context: message.context ?? context,
    comment: message.comment ?? comment,
  };
}
