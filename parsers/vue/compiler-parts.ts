import type * as Compiler from '@vue/compiler-sfc';
import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';
import { guarded } from './guard';
import {
  ATTRIBUTE,
  type Attribute,
  type Child,
  COMMENT,
  ELEMENT,
  type Element,
  INTERPOLATION,
  isTranslateTag,
  isVerbatim,
  type Prop,
  SIMPLE_EXPRESSION,
  spanOf,
} from './nodes';
import {
  emptyParts,
  formOf,
  isSlotScope,
  mayApply,
  type Parts,
  type TemplateCode,
  type Translated,
} from './parts';

type Fault = SyntaxError & Partial<Compiler.CompilerError>;

// The compiler's error codes, which @vue/compiler-sfc does not export.
const [DUPLICATE_ATTRIBUTE, MISSING_ATTRIBUTE_VALUE, INVALID_END_TAG, MISSING_END_TAG] = [2, 13, 23, 24];

const HARMLESS_CODES = new Set([DUPLICATE_ATTRIBUTE, MISSING_ATTRIBUTE_VALUE, INVALID_END_TAG]);
const HARMLESS_MESSAGE = /^(?:<template functional>|<style vars>)/;
const NO_BLOCK = /^At least one <template>/;
/** Vue 2 follows HTML in letting these go without an end tag. */
const OPTIONAL_END_TAG = /^<(?:colgroup|dd|dt|li|option|p|td|tfoot|th|thead|tr)[\s>]/;

/** Takes a component apart with Vue's own parser. */
export function compilerParts(source: string): Parts {
  const { descriptor, errors } = parsed(source);
  const losesCode = errors.length > 0 && hasCodeOutside(descriptor, source);
  const fault = errors.find((error) => !isHarmless(error, source, losesCode));
  if (fault) throw sourceErrorOf(fault);

  const parts = emptyParts();
  for (const script of [descriptor.script, descriptor.scriptSetup]) {
    if (script)
      parts.blocks.push({ ...spanOf(script), tag: 'script', lang: script.lang, setup: !!script.setup });
  }
  for (const style of descriptor.styles) {
    parts.styles.push(spanOf(style));
    parts.scoped ||= style.scoped === true;
  }
  const { template } = descriptor;
  if (template?.lang && template.lang !== 'html') {
    parts.blocks.push({ ...spanOf(template), tag: 'template', lang: template.lang, setup: false });
  } else collect(template?.ast?.children ?? [], parts, 1, false);
  return parts;
}

export function parsed(source: string): Compiler.SFCParseResult {
  const safe = guarded(source);
  const { parse, parseCache }: typeof Compiler = require('@vue/compiler-sfc');
  try {
    return parse(safe, {
      sourceMap: false,
      templateParseOptions: { prefixIdentifiers: false, comments: true, whitespace: 'preserve' },
    });
  } catch (error) {
    // It reports the faults that it knows, and trips over the others.
    throw new SourceError(`Vue's parser fails on this component: ${(error as Error).message}`, 0);
  } finally {
    // It would keep the trees of the last 500 files alive.
    parseCache.clear();
  }
}

function isHarmless({ code, message, loc }: Fault, source: string, losesCode: boolean): boolean {
  const start = loc?.start.offset ?? 0;
  const tag = source.slice(start, start + 12);
  // With no template, or one that a stray `</template>` ends early, Vue passes over markup.
  if (NO_BLOCK.test(message) || (code === INVALID_END_TAG && tag.startsWith('</template'))) return !losesCode;
  if (code === MISSING_END_TAG) return OPTIONAL_END_TAG.test(tag);
  return HARMLESS_CODES.has(Number(code)) || HARMLESS_MESSAGE.test(message);
}

function hasCodeOutside(
  { template, script, scriptSetup, styles }: Compiler.SFCDescriptor,
  source: string,
): boolean {
  const blocks = [template, script, scriptSetup, ...styles].flatMap((block) =>
    block ? [spanOf(block)] : [],
  );
  blocks.sort((a, b) => a.start - b.start);
  const outside = [0, ...blocks.map(({ end }) => end)]
    .map((from, index) => source.slice(from, blocks[index]?.start))
    .join('')
    .replace(/<!--[\s\S]*?(?:-->|$)/g, '');
  return mayApply(outside) || /translate/i.test(outside);
}

function sourceErrorOf({ message, loc }: Fault): SourceError {
  const text = message.replace(/\.(?: anonymous\.vue)?$/, '');
  return new SourceError(text.charAt(0).toLowerCase() + text.slice(1), loc?.start.offset ?? 0);
}

function collect(children: readonly Child[], parts: Parts, depth: number, inPre: boolean): void {
  for (const node of children) {
    if (node.type === COMMENT) parts.comments.push({ ...spanOf(node), text: node.content, block: false });
    else if (node.type === INTERPOLATION && node.content.type === SIMPLE_EXPRESSION) {
      parts.code.push({ ...spanOf(node.content), form: 'expression', text: node.content.content });
    } else if (node.type === ELEMENT) {
      if (depth > MAX_DEPTH) throw tooDeep(node.loc.start.offset);
      for (const prop of node.props) parts.code.push(...codeOf(prop, node.tag));
      const verbatim = inPre || isVerbatim(node);
      if (isTranslated(node)) parts.translated.push(translated(node, verbatim));
      collect(node.children, parts, depth + 1, verbatim);
    }
  }
}

export function codeOf(prop: Prop, tag: string): TemplateCode[] {
  if (prop.type === ATTRIBUTE) {
    if (!prop.value || !isSlotScope(prop.name, tag)) return [];
    const { start, end } = spanOf(prop.value);
    const quote = /^['"]/.test(prop.value.loc.source) ? 1 : 0;
    return [{ start: start + quote, end: end - quote, form: 'parameters', text: prop.value.content }];
  }
  const code: TemplateCode[] = [];
  if (prop.exp?.type === SIMPLE_EXPRESSION && prop.exp.content !== '') {
    code.push({ ...spanOf(prop.exp), form: formOf(prop.name), text: prop.exp.content });
  }
  if (prop.arg?.type === SIMPLE_EXPRESSION && !prop.arg.isStatic) {
    const start = prop.arg.loc.start.offset + '['.length;
    code.push({ start, end: start + prop.arg.content.length, form: 'expression', text: prop.arg.content });
  }
  return code;
}

function isTranslated(element: Element): boolean {
  return (
    isTranslateTag(element) ||
    element.props.some((prop) => prop.type !== ATTRIBUTE && prop.name === 'translate')
  );
}

function translated(element: Element, verbatim: boolean): Translated {
  const attributes = new Map<string, Attribute | TemplateCode>();
  for (const prop of element.props) {
    if (prop.type === ATTRIBUTE) attributes.set(prop.name, prop);
    else if (prop.name === 'bind' && prop.arg?.type === SIMPLE_EXPRESSION) {
      const [code] = codeOf(prop, element.tag);
      if (code) attributes.set(prop.arg.content, code);
    }
  }
  const { start } = spanOf(element);
  const lastProp = element.props.at(-1);
  const tagLength = element.loc.source.indexOf('>', lastProp ? spanOf(lastProp).end - start : 0) + 1;
  return { start, end: start + tagLength, element, verbatim, attributes };
}
