import type * as Swc from '@swc/core';
import { INTERPOLATED, literal, type Span, type Syntax, type Value } from '../../syntax';
import { MAX_VALUES } from '../../values';
import { type Setting, valuesOf } from '../tree/values-of';
import { dedent } from './dedent';
import { templateText } from './template-text';
import type { Use } from './use-of';

/** Adds the messages that a use looks up to `syntax`, or a warning. */
export function addUse(
  syntax: Syntax,
  use: Use,
  site: Span & { note?: string | undefined },
  setting: Setting,
): void {
  // `gettext` is given a finished string, so nothing names the expressions in its template.
  const isFinished = use.name === 'gettext' || use.name === '_';
  const read = (node: Swc.Expression) =>
    isFinished ? valuesOf(node, setting) : formOf(node, syntax, setting);
  const msgids = read(use.msgid).map(dedented);
  if (msgids.length === 0) return;
  const plurals = use.plural ? read(use.plural).map(dedented) : [undefined];
  const contexts = use.context
    ? valuesOf(use.context.expression, { ...setting, scope: use.context.scope })
    : [undefined];
  if (msgids.length * plurals.length * contexts.length > MAX_VALUES) {
    syntax.elements.push({ ...site, msgid: INTERPOLATED });
    return;
  }
  for (const msgid of msgids) {
    for (const plural of plurals) {
      for (const context of contexts) {
        syntax.elements.push({ ...site, msgid, plural, context: orNone(context), unformatted: true });
      }
    }
  }
}

/** What a tag's template, or one of a plural's forms, can be. */
function formOf(node: Swc.Expression, syntax: Syntax, setting: Setting): readonly Value[] {
  const { spans } = setting;
  const template = node.type === 'TaggedTemplateExpression' ? node.template : node;
  if (template.type !== 'TemplateLiteral') return valuesOf(node, setting);
  const text = templateText(template, spans);
  if (typeof text === 'string') return [literal(text, spans.of(template).start)];
  syntax.warnings.push({
    code: 'interpolated-message',
    message: 'ttag has no name for this expression, so the message is not extracted',
    remedy: 'put its value in a variable; ttag takes names, this, numbers, strings and paths such as a.b[0]',
    start: spans.of(text).start,
  });
  return [];
}

function dedented(value: Value): Value {
  return value.kind === 'literal' ? literal(dedent(value.text), value.start) : value;
}

/** To ttag, the empty context is none. */
function orNone(context: Value | undefined): Value | undefined {
  return context?.kind === 'literal' && context.text === '' ? undefined : context;
}
