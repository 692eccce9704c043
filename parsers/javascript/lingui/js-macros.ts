/** The macros that are tags and calls. */
import type * as Swc from '@swc/core';
import type { Scope } from '../tree/scope';
import { type Context, withDefaults } from './context';
import { choiceText, offsetOf, templateParts } from './icu';
import { argumentAt, fieldsOf, propertiesOf, stringOf, withoutParentheses } from './nodes';
import type { Meaning } from './packages';
import { Placeholders } from './placeholders';
import { hasText, joinedText } from './runtime-calls';
import { WARNINGS } from './warnings';
import { jsMessageIn4 } from './whitespace';

export type JsMacro = Swc.CallExpression | Swc.TaggedTemplateExpression;

const MESSAGES: readonly unknown[] = ['t', 'hook', 'msg', 'defineMessage'] satisfies Meaning[];
const CHOICES: readonly unknown[] = ['plural', 'select', 'selectOrdinal'] satisfies Meaning[];

/** The macro that an expression applies. `t(instance)` is one that can be applied in its turn. */
export function jsMacroOf(node: Swc.Expression, scope: Scope, { meaningOf }: Context): Meaning | undefined {
  if (node.type !== 'CallExpression' && node.type !== 'TaggedTemplateExpression') return undefined;
  const isCall = node.type === 'CallExpression';
  const head = withoutParentheses(isCall ? (node.callee as Swc.Expression) : node.tag);
  if (head.type === 'CallExpression')
    return meaningOf(head.callee as Swc.Expression, scope) === 't' ? 't' : undefined;
  const meaning = meaningOf(head, scope);
  return MESSAGES.includes(meaning) || (isCall && CHOICES.includes(meaning)) ? meaning : undefined;
}

export function readJsMacro(node: JsMacro, macro: Meaning, scope: Scope, context: Context): void {
  const message = new JsMessage(scope, context, macro === 'hook');
  const first = node.type === 'CallExpression' ? argumentAt(node, 0) : undefined;
  if (node.type === 'TaggedTemplateExpression' || CHOICES.includes(macro)) {
    const text = message.finished(message.ofMacro(node, macro));
    if (text !== undefined)
      context.add(node, withDefaults({ text, placeholders: message.placeholders.sources }, node, context));
  } else if (first?.type === 'ObjectExpression') readDescriptor(first, message, context);
  else if (first && hasText(first)) context.warn(node, WARNINGS.called);
}

function readDescriptor(descriptor: Swc.ObjectExpression, message: JsMessage, context: Context): void {
  const fields = fieldsOf(descriptor);
  const [idField, textField, contextField] = ['id', 'message', 'context'].map((name) => fields.get(name));
  const id = joinedText(idField, context);
  const text = textField && (message.ofField(textField) ?? (id && joinedText(textField, context)));
  if (idField ? !id : text === undefined) {
    // With only an id that is a variable, it looks up a message that is defined elsewhere.
    if (textField || (idField && hasText(idField))) context.warn(descriptor, WARNINGS.dynamicText);
    return;
  }
  const given =
    contextField && (id ? joinedText(contextField, context) : stringOf(contextField, context.spans));
  if (contextField && given === undefined) context.warn(contextField, WARNINGS.dynamicContext);
  const comment = joinedText(fields.get('comment'), context);
  const stated = { id, text, context: given, comment, placeholders: message.placeholders.sources };
  context.add(descriptor, withDefaults(stated, descriptor, context));
}

/** Writes one message, with the macros that stand directly in it. */
class JsMessage {
  readonly placeholders: Placeholders;

  constructor(
    private readonly scope: Scope,
    private readonly context: Context,
    private readonly isOfHook: boolean,
  ) {
    this.placeholders = new Placeholders(context);
  }

  finished(text: string | undefined): string | undefined {
    return text && this.context.version.major < 5 ? jsMessageIn4(text) : text;
  }

  ofMacro(node: JsMacro, macro: Meaning): string | undefined {
    return node.type === 'CallExpression' ? this.#choice(node, macro) : this.#template(node.template);
  }

  /** A descriptor's `message`. */
  ofField(node: Swc.Expression): string | undefined {
    const text = node.type === 'TemplateLiteral' ? this.#template(node) : this.#inlined(node, true);
    return this.finished(text) ?? stringOf(node, this.context.spans);
  }

  #template(template: Swc.TemplateLiteral): string {
    return templateParts(template, this.context, (node) => this.#part(node)).join('');
  }

  #part(node: Swc.Expression): string {
    return this.#inlined(node, false) ?? `{${this.#value(node)}}`;
  }

  /** Before 6, a tag is taken in only as the whole of a descriptor's message. */
  #inlined(node: Swc.Expression, isWhole: boolean): string | undefined {
    const macro = jsMacroOf(node, this.scope, this.context);
    const takesTag = this.context.version.major >= 6 ? macro !== 'hook' : isWhole && macro === 't';
    if (!macro || !(node.type === 'CallExpression' ? CHOICES.includes(macro) : takesTag)) return undefined;
    this.context.inlined.add(node);
    return this.ofMacro(node as JsMacro, macro);
  }

  #value(node: Swc.Expression): string {
    const { version, spans, lost } = this.context;
    // The hook's `t` is expanded use by use, and by its turn this one has been moved.
    if (this.isOfHook && jsMacroOf(node, this.scope, this.context) === 'hook') lost.add(node);
    const isOwnName = version.major < 5 && node.type === 'StringLiteral';
    return (isOwnName ? stringOf(node, spans) : undefined) ?? this.placeholders.value(node, this.scope);
  }

  #choice(call: Swc.CallExpression, kind: Meaning): string | undefined {
    const [value, object] = [argumentAt(call, 0), argumentAt(call, 1)];
    const properties = object?.type === 'ObjectExpression' ? propertiesOf(object) : [];
    const isWrittenOut =
      object?.type === 'ObjectExpression' && object.properties.length === properties.length;
    if (!value || !isWrittenOut) {
      this.context.warn(call, WARNINGS.branches);
      return undefined;
    }
    const name = this.#value(value);
    const branches = properties.flatMap(({ key, value }): [string, string][] => {
      const label = branchName(key);
      if (key.type === 'Computed' && !key.expression.type.endsWith('Literal'))
        this.context.warn(key.expression, WARNINGS.computed);
      return label === 'offset' && kind !== 'select' ? offsetOf(value) : [[label, this.#branch(value)]];
    });
    return choiceText(name, kind, branches);
  }

  #branch(node: Swc.Expression): string {
    if (node.type === 'TemplateLiteral') return this.#template(node);
    return stringOf(node, this.context.spans) ?? this.#part(node);
  }
}

/** Lingui takes a computed key for what is between its brackets. */
function branchName(key: Swc.PropertyName): string {
  const node = key.type === 'Computed' ? key.expression : key;
  if (node.type === 'NumericLiteral') return `=${node.value}`;
  return `${(node as Swc.Identifier).value}`.replace(/^_(?=(?:id|comment|props)$)/, '');
}
