/** Writes a template's code as the one program that Pug makes of it, without what prints. */

import { GeneratedCode } from '../codegen/generated-code';
import type { Span } from '../syntax';
import { interpolationsIn } from './jade';
import type { Variant } from './lexer';
import type { Token } from './tokens';

/** Lines of code may be parts of one statement, so a semicolon parts them only where a line break would not. */
const JOINS_LAST_LINE = /^\s*[([`]/;
const AWAITS_OPERAND = /[([{,:=?&|+]$/;
const EVALUATED =
  /^(?:interpolated-code|interpolation|&attributes|if|else-if|while|case|when|each|eachOf|call)$/;
/** Their nested lines are a block of JavaScript, as a tag's are not. */
const HAS_BLOCK = /^(?:code|if|else-if|else|while|case|call)$/;
/** Jade lets `- else` follow these. */
const TAKES_ELSE = /^(?:if|else-if|each|eachOf)$/;

export function programOf(source: string, tokens: readonly Token[], variant: Variant): GeneratedCode {
  const program = new GeneratedCode(source);
  const closers: string[] = [];
  /** The last token of this line that can own the lines below it. */
  let owner: Token | undefined;
  let inBlockCode = false;
  for (const [index, token] of tokens.entries()) {
    const { type, body } = token;
    if (type === 'indent') closers.push(openBlock(program, owner));
    else if (type === 'outdent') program.write(closers.pop() ?? '');
    else if (type === 'blockcode') program.write(';', token.start);
    else if (type === 'text' && inBlockCode) program.copy(body).write('\n');
    else if (type === 'attribute') writeAttribute(program, body, variant);
    else if (type === 'code' && !token.buffer) writeStatement(program, token, tokens[index - 2]);
    // In Jade, a mixin with no body is a call.
    else if (
      type === 'code' ||
      EVALUATED.test(type) ||
      (type === 'mixin' && tokens[index + 1]?.type !== 'indent')
    )
      program.evaluate(body);

    if (type === 'call' && String(token.val).startsWith('#{')) program.evaluate(computedName(source, token));
    if (type === 'blockcode') inBlockCode = tokens[index + 1]?.type === 'start-pipeless-text';
    else if (type === 'end-pipeless-text') inBlockCode = false;
    if (/^(?:newline|indent|outdent|end-pug-interpolation)$/.test(type)) owner = undefined;
    else if (HAS_BLOCK.test(type) || /^(?:each|eachOf|mixin)$/.test(type)) owner = token;
  }
  return program;
}

/** The code in `+#{…}`. */
function computedName(source: string, { val, start }: Token): Span {
  const opener = source.indexOf('#{', start);
  return { start: opener + '#{'.length, end: opener + String(val).length - '}'.length };
}

function writeStatement(program: GeneratedCode, { val, body }: Token, above: Token | undefined): void {
  const isOperand = above?.type === 'code' && AWAITS_OPERAND.test(String(above.val).trimEnd());
  program.write(JOINS_LAST_LINE.test(String(val)) && !isOperand ? ';' : '\n', body.start);
  program.copy(body).write('\n');
}

/** Opens the block of a line's nested lines, and returns what closes it. */
function openBlock(program: GeneratedCode, owner: Token | undefined): string {
  if (!owner) return '';
  if (TAKES_ELSE.test(owner.type)) program.write('if (this) ');
  if (HAS_BLOCK.test(owner.type)) {
    program.write('{');
    return '}';
  }
  program.write(owner.type === 'mixin' ? ';(' : '(', owner.start);
  if (owner.type === 'mixin') program.copy(owner.body);
  else program.write([owner.val, owner.key].filter(Boolean).join());
  program.write('\n) => {');
  return '};';
}

/** Jade turns `'a#{b}c'` into `'a'+(b)+'c'`. */
function writeAttribute(program: GeneratedCode, { start, end }: Span, variant: Variant): void {
  const interpolations = variant === 'jade' ? interpolationsIn(program.source.slice(start, end)) : [];
  let from = start;
  program.write(';[', start);
  for (const one of interpolations) {
    program.copy({ start: from, end: start + one.start }).write(`${one.quote}+(`);
    program
      .copy({ start: start + one.start + '#{'.length, end: start + one.end - 1 })
      .write(`)+${one.quote}`);
    from = start + one.end;
  }
  program.copy({ start: from, end }).write('\n];');
}
