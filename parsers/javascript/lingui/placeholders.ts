import type * as Swc from '@swc/core';
import type { Scope } from '../tree/scope';
import type { Context } from './context';
import { argumentAt, propertiesOf, sourceOf, withoutParentheses } from './nodes';

/** The casts that a placeholder's name is seen through, and the major from which it is. */
const CASTS: Readonly<Record<string, number>> = {
  TsAsExpression: 5,
  TsConstAssertion: 5,
  TsNonNullExpression: 6,
  TsSatisfiesExpression: 6,
};

/** Names the values and the elements of one message. */
export class Placeholders {
  /** The source of each numbered value. */
  sources: Record<string, string> = {};
  #values = 0;
  #elements = 0;

  constructor(private readonly context: Context) {}

  value(expression: Swc.Expression, scope: Scope): string {
    const node = withoutParentheses(expression);
    const { version, spans } = this.context;
    if (version.major >= (CASTS[node.type] ?? Infinity))
      return this.value((node as Swc.TsAsExpression).expression, scope);
    const name = node.type === 'Identifier' ? node.value : this.#labelOf(node, scope);
    if (name !== undefined) return name;
    this.sources[this.#values] = sourceOf(node, spans);
    return String(this.#values++);
  }

  element(): string {
    return String(this.#elements++);
  }

  /** `ph({ label: x })`, or the object alone. */
  #labelOf(node: Swc.Expression, scope: Scope): string | undefined {
    const { version, meaningOf } = this.context;
    const isPh = node.type === 'CallExpression' && meaningOf(node.callee as Swc.Expression, scope) === 'ph';
    const object = isPh ? argumentAt(node, 0) : node;
    if (version.major < 5 || object?.type !== 'ObjectExpression') return undefined;
    const key = propertiesOf(object)[0]?.key;
    return key?.type === 'Identifier' ? key.value : undefined;
  }
}

/** The numbered ones among the values that a runtime call is given. */
export function numberedValues(
  values: Swc.Expression | undefined,
  { spans }: Context,
): Record<string, string> {
  const properties = values?.type === 'ObjectExpression' ? propertiesOf(values) : [];
  return Object.fromEntries(
    properties.flatMap(({ key, value }) =>
      'value' in key && /^\d+$/.test(`${key.value}`) ? [[key.value, sourceOf(value, spans)]] : [],
    ),
  );
}
