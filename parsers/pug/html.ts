/** Writes the HTML that a template prints, each branch once, with a stand-in for whatever its code prints. */

import { GeneratedCode } from '../codegen/generated-code';
import { VOID } from '../codegen/markup';
import { LETTER, SPACE, type TemplateTag } from '../inline-scripts/template-tags';
import { nestedText } from './comments';
import type { Variant } from './lexer';
import { writeStartTag } from './start-tag';
import type { Token } from './tokens';

interface Rendering {
  readonly html: GeneratedCode;
  readonly tokens: readonly Token[];
  readonly variant: Variant;
  /** For each level of indentation or `#[…]`, the end tags that its current line owes, outermost first. */
  readonly levels: string[][];
  /** The latest text, and where it ends in the HTML. */
  lastText?: { readonly isHtml: boolean; readonly end: number };
}

const STAND_IN = new RegExp(`${LETTER}+|${SPACE}`, 'g');
const STARTS_TAG = /^(?:tag|id|class|interpolation|call)$/;
const IN_TAG = /^(?:id|class|start-attributes|attribute|end-attributes|&attributes|slash)$/;
const TEXT = /^(?:text|text-html|interpolated-code)$/;
const OPENS_LEVEL = /^(?:indent|start-pug-interpolation|start-pipeless-text)$/;
const CLOSES_LEVEL = /^(?:outdent|end-pug-interpolation|end-pipeless-text)$/;
const ENDS_LINE = /^(?:newline|outdent|eos)$/;
const CONTROL =
  /^(?:code|blockcode|if|else-if|else|while|case|when|default|each|eachOf|include|mixin-block)$/;
/** A filter whose body is code that we do not read, or not as it stands. */
const SCRIPT_FILTER = /script|babel|^js$|-js$/;

export function htmlOf(source: string, tokens: readonly Token[], variant: Variant): GeneratedCode {
  const rendering: Rendering = { html: new GeneratedCode(source), tokens, variant, levels: [[]] };
  for (let index = 0; index < tokens.length; ) index = render(rendering, index);
  return rendering.html;
}

/** Where the stand-ins are in that HTML. */
export function templateTagsIn(html: string): TemplateTag[] {
  return Array.from(html.matchAll(STAND_IN), ({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
    prints: text !== SPACE,
  }));
}

/** Renders what starts with the token at `index`, and returns the index of the next. */
function render(rendering: Rendering, index: number): number {
  const { html, tokens, levels } = rendering;
  const token = tokens[index] as Token;
  const { type, start } = token;
  if (STARTS_TAG.test(type)) return renderTag(rendering, index);
  if (type === 'filter') return renderFilter(rendering, index);
  if (type === 'comment' && token.buffer) html.write('<!---->', start);
  else if (type === 'code' && token.buffer) html.write(LETTER, start);
  else if (CONTROL.test(type)) html.write(SPACE, start);
  else if (TEXT.test(type)) renderText(rendering, token, tokens[index - 1]?.type ?? '');
  else if (OPENS_LEVEL.test(type)) levels.push([]);
  else if (CLOSES_LEVEL.test(type)) {
    endLine(rendering);
    levels.pop();
  }
  if (ENDS_LINE.test(type)) endLine(rendering);
  return index + 1 + (type === 'comment' || type === 'blockcode' ? nestedText(tokens, index).length : 0);
}

/** Pug prints a line break only between two lines of text, or two lines of HTML at any depth. */
function renderText(rendering: Rendering, token: Token, before: string): void {
  const { html, lastText } = rendering;
  const isHtml = token.type === 'text-html';
  const startsLine = before === 'newline' || (isHtml && (before === 'indent' || before === 'outdent'));
  if (startsLine && lastText?.isHtml === isHtml && lastText.end === html.text.length) html.write('\n');
  if (token.type === 'interpolated-code') html.write(LETTER, token.start);
  else writeText(html, token);
  rendering.lastText = { isHtml, end: html.text.length };
}

function endLine({ html, levels }: Rendering): void {
  html.write(levels.at(-1)?.splice(0).reverse().join('') ?? '');
}

function renderTag({ html, tokens, variant, levels }: Rendering, index: number): number {
  let end = index + 1;
  while (IN_TAG.test(tokens[end]?.type ?? '')) end++;
  const { type, val, start } = tokens[index] as Token;
  const name = type === 'tag' ? String(val) : 'div';
  if (type === 'call' || type === 'interpolation') html.write(LETTER, start);
  writeStartTag(html, name, tokens.slice(index, end), variant);
  if (!VOID.has(name)) levels.at(-1)?.push(`</${name}>`);
  return end;
}

/** A filter's body is taken as it stands. Outside a script, one that compiles code marks it as foreign. */
function renderFilter({ html, tokens, levels }: Rendering, index: number): number {
  const { val, start } = tokens[index] as Token;
  const inScript = levels.slice(-2).some((owed) => owed.at(-1) === '</script>');
  if (SCRIPT_FILTER.test(String(val)) && !inScript) {
    html.write('<script type="text/x-filter">', start);
    levels.at(-1)?.push('</script>');
  }
  return index + 1;
}

/** The lexer has dropped the backslash of each `\#{`. */
function writeText(html: GeneratedCode, { val, body }: Token): void {
  const text = String(val);
  if (html.source.startsWith(text, body.start)) html.copy(body);
  else html.write(text, body.start);
}
