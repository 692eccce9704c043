/** The macros that are elements. */
import type * as Swc from '@swc/core';
import type { Scope } from '../tree/scope';
import { type Context, withDefaults } from './context';
import { choiceText, offsetOf, templateParts } from './icu';
import { attributesOf, attributeText, contentOf, markupText, sourceOf, stringOf } from './nodes';
import type { Meaning } from './packages';
import { Placeholders } from './placeholders';
import { decodesBranches } from './version';
import { WARNINGS } from './warnings';
import { jsxMessageIn4, jsxText } from './whitespace';

const MACROS: readonly unknown[] = ['Trans', 'Plural', 'Select', 'SelectOrdinal'] satisfies Meaning[];
const BRANCH = /^(?:_\w+|zero|one|two|few|many|other|offset)$/;
/** Lingui 4 makes a branch of every other attribute. */
const NO_BRANCH = /^(?:id|message|context|comment|key|render|components?)$/;

export function jsxMacroOf(node: Swc.JSXElement, scope: Scope, { meaningOf }: Context): Meaning | undefined {
  const meaning = meaningOf(node.opening.name, scope);
  return MACROS.includes(meaning) ? meaning : undefined;
}

export function readJsxMacro(
  node: Swc.JSXElement,
  scope: Scope,
  context: Context,
  placeholders = new Placeholders(context),
): void {
  const { spans, version } = context;
  const attributes = attributesOf(node);
  if (!attributes.has('value') && jsxMacroOf(node, scope, context) !== 'Trans') {
    context.warn(node, WARNINGS.branches);
    return;
  }
  const written = new JsxMessage(scope, context, placeholders).ofElement(node).join('');
  const [id, given, comment] = ['id', 'context', 'comment'].map((name) => {
    const value = attributes.get(name);
    const text = attributeText(value, spans);
    // A template counts as it is written.
    const isTemplate = value && text !== undefined && contentOf(value).type === 'TemplateLiteral';
    return isTemplate ? sourceOf(contentOf(value), spans).slice(1, -1) : text;
  });
  if (attributes.has('context') && given === undefined) context.warn(node, WARNINGS.dynamicContext);
  const text = version.major < 5 ? jsxMessageIn4(written) : written;
  const message = { id: id || undefined, text, context: given, comment, placeholders: placeholders.sources };
  context.add(node, withDefaults(message, node, context));
}

/** Writes one message in parts. An element with no part at all closes itself. */
class JsxMessage {
  constructor(
    private readonly scope: Scope,
    private readonly context: Context,
    private readonly placeholders: Placeholders,
    /** Only the numbers that it uses up matter. */
    private readonly isDiscarded = false,
  ) {}

  ofElement(node: Swc.JSXElement): string[] {
    const macro = jsxMacroOf(node, this.scope, this.context);
    if (macro && !this.isDiscarded) this.context.inlined.add(node);
    if (macro) return macro === 'Trans' ? this.#children(node) : [this.#choice(node, macro)];
    const name = this.#nameOf(node) || this.placeholders.element();
    const parts = this.#children(node);
    return [parts.length > 0 ? `<${name}>${parts.join('')}</${name}>` : `<${name}/>`];
  }

  #nameOf(node: Swc.JSXElement): string | undefined {
    const { placeholderAttribute, placeholderDefaults = {} } = this.context.settings;
    const { name } = node.opening;
    const own = placeholderAttribute ? attributesOf(node).get(placeholderAttribute) : undefined;
    const hasDefault = name.type === 'Identifier' && Object.hasOwn(placeholderDefaults, name.value);
    return (
      attributeText(own, this.context.spans) ?? (hasDefault ? placeholderDefaults[name.value] : undefined)
    );
  }

  #children({ children }: Swc.JSXElement): string[] {
    return children.flatMap((child) => this.#child(child));
  }

  #child(node: Swc.JSXElementChild | Swc.JSXAttrValue): string[] {
    const { spans, version } = this.context;
    switch (node.type) {
      case 'JSXText':
        return [version.major < 5 ? markupText(node, spans) : jsxText(markupText(node, spans))];
      case 'JSXElement':
        return this.ofElement(node);
      case 'JSXExpressionContainer':
        return this.#expression(contentOf(node));
      case 'JSXFragment':
        if (!this.isDiscarded) this.context.warn(node, WARNINGS.fragment);
        return [];
      default:
        return [];
    }
  }

  #expression(node: Swc.Expression): string[] {
    const { spans, version } = this.context;
    switch (node.type) {
      case 'JSXEmptyExpression':
        if (version.major > 4) return [];
        // To Lingui 4, a comment is a value that has a number but is not written.
        this.#value(node);
        return [''];
      case 'StringLiteral': {
        const text = stringOf(node, spans) ?? '';
        return [version.major < 5 ? text.replaceAll('\n', '\\n') : text];
      }
      case 'TemplateLiteral':
        return templateParts(node, this.context, (one) => this.#value(one));
      case 'JSXElement':
        return this.ofElement(node);
      case 'ConditionalExpression':
        this.#countMacrosIn(node);
        return [this.#value(node)];
      default:
        return [this.#value(node)];
    }
  }

  #value(node: Swc.Expression): string {
    return `{${this.placeholders.value(node, this.scope)}}`;
  }

  /** The macros in a conditional use up this message's numbers. In Lingui 4 their own messages keep those. */
  #countMacrosIn(conditional: Swc.Expression): void {
    const { context, placeholders } = this;
    const { sources } = placeholders;
    placeholders.sources = {};
    for (const { node, scope } of context.jsxMacrosIn(conditional)) {
      if (context.version.major < 5) readJsxMacro(node, scope, context, placeholders);
      else new JsxMessage(scope, context, placeholders, true).ofElement(node);
    }
    placeholders.sources = sources;
  }

  #choice(node: Swc.JSXElement, kind: Meaning): string {
    let name = '';
    const branches: [string, string][] = [];
    for (const [label, value] of attributesOf(node)) {
      if (label === 'value') name = this.placeholders.value(contentOf(value), this.scope);
      else if (label === 'offset' && kind !== 'Select') branches.push(...offsetOf(contentOf(value)));
      else if (NO_BRANCH.test(label)) continue;
      else if (BRANCH.test(label) || this.context.version.major < 5)
        branches.push([label.replace(/_(?=\d)/, '=').replace(/_(?=\w)/, ''), this.#branch(value)]);
      else if (kind === 'Select' && !this.isDiscarded) this.context.warn(value, WARNINGS.branch);
    }
    return choiceText(name, kind, branches);
  }

  #branch(value: Swc.JSXAttrValue): string {
    const { spans, version } = this.context;
    if (value.type !== 'StringLiteral') return this.#child(value).join('');
    if (decodesBranches(version)) return markupText(value, spans);
    // Only a pair of quotes on one line is taken off, so a text of several lines keeps its own.
    return sourceOf(value, spans).replace(/"(.*)"|'(.*)'/, '$1$2');
  }
}
