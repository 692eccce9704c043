/** The parts of a tree as Lingui sees them, which is through Babel. */
import type * as Swc from '@swc/core';
import { resolveEscapes } from '../escapes';
import type { Spans } from '../tree/spans';

export interface Property {
  /** A name, a string or a number. Anything else is computed. */
  readonly key: Swc.PropertyName;
  readonly value: Swc.Expression;
}

export function withoutParentheses(expression: Swc.Expression): Swc.Expression {
  let node = expression;
  while (node.type === 'ParenthesisExpression') node = node.expression;
  return node;
}

export function argumentAt(
  { arguments: all }: Swc.CallExpression,
  index: number,
): Swc.Expression | undefined {
  const argument = all[index];
  return argument && !argument.spread ? withoutParentheses(argument.expression) : undefined;
}

/** An object's properties, without its methods and what it spreads. */
export function propertiesOf({ properties }: Swc.ObjectExpression): Property[] {
  return properties.flatMap((one) => {
    if (one.type === 'Identifier') return { key: one, value: one };
    // Babel's tree calls it an ObjectProperty.
    if (!/^(?:KeyValue|Object)Property$/.test(one.type)) return [];
    const { key, value } = one as Swc.KeyValueProperty;
    return { key, value: withoutParentheses(value) };
  });
}

/** A descriptor's fields. One whose name is in quotes does not count. */
export function fieldsOf(object: Swc.ObjectExpression): Map<string, Swc.Expression> {
  const named = propertiesOf(object).flatMap(({ key, value }) =>
    key.type === 'Identifier' ? [[key.value, value] as const] : [],
  );
  return new Map(named.reverse());
}

/** An element's attributes, in order. */
export function attributesOf({ opening }: Swc.JSXElement): Map<string, Swc.JSXAttrValue> {
  return new Map(
    opening.attributes.flatMap((one) =>
      one.type === 'JSXAttribute' && one.name.type === 'Identifier' && one.value
        ? [[one.name.value, one.value] as const]
        : [],
    ),
  );
}

/** What stands between an attribute's braces, or else its string or element. */
export function contentOf(value: Swc.JSXAttrValue): Swc.Expression {
  return value.type === 'JSXExpressionContainer' ? withoutParentheses(value.expression) : value;
}

export function sourceOf(node: object, spans: Spans): string {
  const { start, end } = spans.of(node);
  return spans.source.slice(start, end);
}

/** The value of a string, or of a template with no expression. */
export function stringOf(node: Swc.Expression | undefined, spans: Spans): string | undefined {
  const isPlain =
    node?.type === 'StringLiteral' || (node?.type === 'TemplateLiteral' && node.quasis.length === 1);
  return isPlain ? resolveEscapes(sourceOf(node, spans).slice(1, -1)) : undefined;
}

/** An element's text or an attribute's string, with its entities decoded. It has no escapes. */
export function markupText(node: Swc.JSXText | Swc.StringLiteral, spans: Spans): string {
  const written = sourceOf(node, spans);
  // SWC is given a stand-in for U+FFFD, which must stay to be reported.
  if (written.includes('&') && !written.includes('\uFFFD')) return node.value;
  return node.type === 'JSXText' ? written : written.slice(1, -1);
}

/** The string that an attribute has, in quotes or in braces. */
export function attributeText(value: Swc.JSXAttrValue | undefined, spans: Spans): string | undefined {
  return value?.type === 'StringLiteral'
    ? markupText(value, spans)
    : stringOf(value && contentOf(value), spans);
}
