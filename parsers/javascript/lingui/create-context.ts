import type * as Swc from '@swc/core';
import { countBefore } from '../../line-index';
import type { Query, Span, Syntax } from '../../syntax';
import type { Scope } from '../tree/scope';
import type { Spans } from '../tree/spans';
import type { Context } from './context';
import { defaultsLookup } from './directives';
import { elementOf } from './element';
import { jsxMacroOf } from './jsx-macros';
import type { Names } from './names';
import type { Use } from './strays';
import { versionOf } from './version';

export interface Placed extends Span {
  readonly node: Use;
  readonly scope: Scope;
}

/** `uses` are in source order, each before those inside it. What is found goes to `syntax`. */
export function createContext(
  uses: readonly Placed[],
  names: Names,
  spans: Spans,
  query: Query,
  syntax: Syntax,
): Context {
  const version = versionOf(query);
  const defaultsAt = defaultsLookup(version.major < 6 ? [] : syntax.comments, spans.source);
  const context: Context = {
    spans,
    version,
    settings: query.lingui ?? {},
    inlined: new Set(),
    lost: new Set(),
    meaningOf: (name, scope) => names.meaningOf(name, scope),
    defaultsAt: (node) => defaultsAt(spans.of(node).start),
    jsxMacrosIn(outer) {
      const { start, end } = spans.of(outer);
      const firstFrom = (at: number) => countBefore(uses, (use) => use.start < at);
      const found: { node: Swc.JSXElement; scope: Scope }[] = [];
      for (let index = firstFrom(start); (uses[index]?.start ?? end) < end; ) {
        const { node, scope, end: after } = uses[index++] as Placed;
        if (node.type !== 'JSXElement' || !jsxMacroOf(node, scope, context)) continue;
        found.push({ node, scope });
        index = firstFrom(after);
      }
      return found;
    },
    add: (node, message) => syntax.elements.push(elementOf(spans.of(node), message, version)),
    warn: (node, warning) => syntax.warnings.push({ ...warning, start: spans.of(node).start }),
  };
  return context;
}
