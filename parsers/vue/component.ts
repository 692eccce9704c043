import { embed } from '../embed';
import { parseScript } from '../javascript';
import { mentions } from '../mentions';
import { emptySyntax, type Query, type Syntax } from '../syntax';
import { translateElement } from '../translate-element';
import { type Block, mayApply, type Parts } from './parts';
import { boundValue, readTemplateCode, type Scope } from './template-code';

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
  for (const { start, end, content, attributes } of parts.translated) {
    const attribute = (name: string) => {
      const value = attributes.get(name) ?? attributes.get(camelCase(name));
      return typeof value === 'object' ? boundValue(value, scope) : value;
    };
    syntax.elements.push(translateElement({ start, end, content: content.trim(), attribute }));
  }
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

function mayCall(text: string, { query, renames }: Scope): boolean {
  if (mentions(text, query)) return true;
  return renames.size > 0 && (text.match(WORD) ?? []).some((word) => renames.has(word));
}

function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
