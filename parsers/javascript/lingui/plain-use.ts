import type { LinguiVersion, MessageElement, Span } from '../../syntax';
import { elementOf } from './element';
import type { Meaning } from './packages';
import { jsMessageIn4, jsxMessageIn4, jsxText, templateText } from './whitespace';

const ELEMENT = /^<([\w$]+)>([^<{&]*)<\/\1>$/;
const TAG = /^([\w$]+)`([^`$]*)`$/;
const CALL = /^([\w$]+)\((.*)\)$/;
const TAGS: readonly unknown[] = ['t', 'hook', 'msg', 'defineMessage'] satisfies Meaning[];

/** The message of a macro that holds only text. Most do, and need no tree. */
export function plainUse(
  span: Span,
  source: string,
  meaningOf: (name: string) => Meaning | undefined,
  version: LinguiVersion,
): MessageElement | undefined {
  const code = source.slice(span.start, span.end);
  const isOld = version.major < 5;
  const [, component, children = ''] = ELEMENT.exec(code) ?? [];
  if (component) {
    const text = isOld ? jsxMessageIn4(children) : jsxText(children);
    return meaningOf(component) === 'Trans' ? elementOf(span, { text }, version) : undefined;
  }
  const [, callee, argument = code] = CALL.exec(code) ?? [];
  const [, tag, written = ''] = TAG.exec(argument) ?? [];
  if (!tag || !TAGS.includes(meaningOf(tag)) || (callee && meaningOf(callee) !== 'lookup')) return undefined;
  const start = span.start + (callee ? callee.length + 1 : 0);
  const text = templateText(written, version.major);
  return elementOf(
    { start, end: start + argument.length },
    { text: isOld ? jsMessageIn4(text) : text },
    version,
  );
}
