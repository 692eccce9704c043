import { embed } from '../embed';
import { parseScript } from '../javascript';
import { mentions } from '../mentions';
import { SourceError } from '../source-error';
import { emptySyntax, type Query, type Span, type Syntax } from '../syntax';
import { type Block, mayApply, type Parts } from './parts';
import { styleBindings } from './style-bindings';
import { readTemplateCode, type Scope } from './template-code';
import { readTranslated } from './translate/message';

const JAVASCRIPT = /^(?:[cm]?jsx?|javascript|babel|es6|flow)$/;
const TYPESCRIPT = /^(?:[cm]?tsx?|typescript)$/;
const WORD = /[\p{ID_Continue}$]+/gu;

/** Hands each part of a component to the JavaScript parser. Scripts go first, as they can rename keywords. */
export function readComponent(source: string, parts: Parts, query: Query): Syntax {
  const syntax = emptySyntax();
  const typed = parts.blocks.some(({ lang }) => TYPESCRIPT.test(lang ?? ''));
  const scope: Scope = { query, typed, renames: new Map() };

  for (const block of parts.blocks) readBlock(syntax, source.slice(block.start, block.end), block, scope);
  for (const code of parts.code) {
    if (mayApply(code.text) && mayCall(code.text, scope)) readTemplateCode(syntax, source, code, scope);
  }
  for (const comment of parts.comments) syntax.comments.push(comment);
  for (const translated of parts.translated) readTranslated(syntax, translated, parts, scope);
  for (const style of parts.styles) readStyle(syntax, source, style, scope);
  return syntax;
}

function readBlock(syntax: Syntax, text: string, { tag, lang, start }: Block, scope: Scope): void {
  if (tag === 'script' && (!lang || JAVASCRIPT.test(lang) || TYPESCRIPT.test(lang))) {
    if (mayCall(text, scope)) embed(syntax, start, () => parseScript({ ...scope, source: text }));
  } else if (mayCall(text, scope) || /\btranslate\b/.test(text)) {
    syntax.warnings.push({
      code: 'unread-block',
      message: `<${tag} lang="${lang}"> seems to hold messages, but that language is not read`,
      remedy: 'move the messages to a script in JavaScript or TypeScript, or to a template in HTML',
      start,
    });
  }
}

function readStyle(syntax: Syntax, source: string, { start, end }: Span, scope: Scope): void {
  const style = source.slice(start, end);
  if (!style.includes('v-bind') || !mayCall(style, scope)) return;
  for (const code of styleBindings(style, start)) {
    try {
      if (mayApply(code.text) && mayCall(code.text, scope)) readTemplateCode(syntax, source, code, scope);
    } catch (error) {
      // Before 2.7, Vue takes all of a style for CSS, so the component may well be sound.
      if (!(error instanceof SourceError)) throw error;
      syntax.warnings.push({
        code: 'unread-block',
        message: `this v-bind() seems to hold a message, but is not read: ${error.message}`,
        remedy: 'make it one JavaScript expression, in quotes of a kind that it does not use',
        start: code.start,
      });
    }
  }
}

function mayCall(text: string, { query, renames }: Scope): boolean {
  if (mentions(text, query)) return true;
  return renames.size > 0 && (text.match(WORD) ?? []).some((word) => renames.has(word));
}
