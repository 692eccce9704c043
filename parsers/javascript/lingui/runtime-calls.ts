/** The messages that are given to Lingui's runtime as they are. */
import type * as Swc from '@swc/core';
import type { Context, Stated } from './context';
import {
  argumentAt,
  attributesOf,
  attributeText,
  contentOf,
  fieldsOf,
  sourceOf,
  stringOf,
  withoutParentheses,
} from './nodes';
import { numberedValues } from './placeholders';
import { WARNINGS } from './warnings';

function termsOf(expression: Swc.Expression): Swc.Expression[] {
  const node = withoutParentheses(expression);
  const isSum = node.type === 'BinaryExpression' && node.operator === '+';
  return isSum ? [...termsOf(node.left), ...termsOf(node.right)] : [node];
}

export function hasText(node: Swc.Expression): boolean {
  return termsOf(node).some(({ type }) => type === 'StringLiteral' || type === 'TemplateLiteral');
}

/** The value of a string, or of a sum of strings. */
export function joinedText(node: Swc.Expression | undefined, { spans }: Context): string | undefined {
  const texts = node && termsOf(node).map((term) => stringOf(term, spans));
  return texts?.includes(undefined) ? undefined : texts?.join('');
}

/** `i18n._`, `i18n.t`, or either after a dot. */
export function isLookup({ callee }: Swc.CallExpression): boolean {
  const plain = (node: Swc.Expression) =>
    node.type === 'OptionalChainingExpression' ? (node.base as Swc.Expression) : withoutParentheses(node);
  const isNamed = (node: Swc.Node, name: string) =>
    node.type === 'Identifier' && (node as Swc.Identifier).value === name;
  const method = plain(callee as Swc.Expression);
  if (method.type !== 'MemberExpression') return false;
  const owner = plain(method.object);
  const isMethod = isNamed(method.property, '_') || isNamed(method.property, 't');
  return isMethod && isNamed(owner.type === 'MemberExpression' ? owner.property : owner, 'i18n');
}

export function readLookup(call: Swc.CallExpression, context: Context): void {
  const [first, values, options] = [0, 1, 2].map((index) => argumentAt(call, index));
  if (!first || (first.type !== 'ObjectExpression' && !hasText(first))) return;
  if (sourceOf(call.callee, context.spans).includes('?.')) context.warn(call, WARNINGS.optional);
  else if (first.type === 'ObjectExpression') readRuntimeDescriptor(first, context);
  else {
    const id = idOf(first, context);
    const rest = options?.type === 'ObjectExpression' ? describedBy(options, context) : {};
    if (id) context.add(call, { ...rest, id, placeholders: numberedValues(values, context) });
  }
}

export function readRuntimeDescriptor(descriptor: Swc.ObjectExpression, context: Context): void {
  const fields = fieldsOf(descriptor);
  const field = fields.get('id');
  const id = field && idOf(field, context);
  const described = describedBy(descriptor, context);
  if (id)
    context.add(descriptor, {
      ...described,
      id,
      placeholders: numberedValues(fields.get('values'), context),
    });
  else if (described.text && !(field && hasText(field))) context.warn(descriptor, WARNINGS.dynamicText);
}

/** Of `'nav.' + name`, Lingui extracts `nav.`. */
function idOf(node: Swc.Expression, context: Context): string {
  if (hasText(node) && joinedText(node, context) === undefined) context.warn(node, WARNINGS.dynamicId);
  return termsOf(node)
    .map((term) => stringOf(term, context.spans) ?? '')
    .join('');
}

function describedBy(descriptor: Swc.ObjectExpression, context: Context): Stated {
  const fields = fieldsOf(descriptor);
  const [text, given, comment] = ['message', 'context', 'comment'].map((name) =>
    joinedText(fields.get(name), context),
  );
  return { text, context: given, comment };
}

export function readRuntimeTrans(node: Swc.JSXElement, context: Context): void {
  const attributes = attributesOf(node);
  const [id, text, given, comment] = ['id', 'message', 'context', 'comment'].map((name) => {
    const value = attributes.get(name);
    return value && contentOf(value).type === 'StringLiteral'
      ? attributeText(value, context.spans)
      : undefined;
  });
  const [idValue, values] = [attributes.get('id'), attributes.get('values')];
  const placeholders = numberedValues(values && contentOf(values), context);
  if (id) context.add(node, { id, text, context: given, comment, placeholders });
  else if (text || (idValue && hasText(contentOf(idValue)))) context.warn(node, WARNINGS.dynamicText);
  else if (!idValue && node.children.length > 0) context.warn(node, WARNINGS.children);
}
