import { embed } from '../embed';
import { parseScript } from '../javascript';
import { runtimesIn } from '../javascript/runtimes';
import { mentions } from '../mentions';
import { SourceError } from '../source-error';
import { emptySyntax, type Query, type Span, type Syntax } from '../syntax';
import { isJavaScript, isTypeScript, unreadBlock } from './block-languages';
import { NO_PRELUDE, setupConstants } from './constants';
import { type Block, mayApply, type Parts, type TemplateCode, wordsIn } from './parts';
import { styleBindings } from './style-bindings';
import { readTemplateCode, type Scope } from './template-code';
import { readTranslated } from './translate/message';

/** Hands each part of a component to the JavaScript parser. Scripts go first, as they can rename keywords. */
export function readComponent(source: string, parts: Parts, query: Query): Syntax {
  const syntax = emptySyntax();
  const typed = parts.blocks.some(({ lang }) => isTypeScript(lang));
  const base: Scope = { query, typed, renames: new Map(), prelude: NO_PRELUDE };
  for (const block of parts.blocks) readBlock(syntax, source.slice(block.start, block.end), block, base);

  const mayHoldCall = ({ text }: TemplateCode) => mayApply(text) && mayCall(text, base);
  const inTemplate = parts.code.filter(mayHoldCall);
  const inStyles = parts.styles.flatMap((style) => bindingsOf(source, style, base)).filter(mayHoldCall);
  const bound = parts.translated.flatMap(({ attributes }) =>
    [...attributes.values()].filter((one) => 'form' in one),
  );
  // With `allStrings`, a constant is extracted where it is declared.
  const wanted = query.allStrings ? [] : [...inTemplate, ...inStyles, ...bound];
  const scope = { ...base, prelude: setupConstants(source, parts, wanted, typed) };

  for (const code of inTemplate) readTemplateCode(syntax, source, code, scope);
  for (const code of inStyles) readBinding(syntax, source, code, scope);
  for (const comment of parts.comments) syntax.comments.push(comment);
  for (const translated of parts.translated) readTranslated(syntax, translated, parts, scope);
  return syntax;
}

function readBlock(syntax: Syntax, text: string, { tag, lang, start }: Block, scope: Scope): void {
  if (tag === 'script' && (isJavaScript(lang) || isTypeScript(lang))) {
    if (mayCall(text, scope)) embed(syntax, start, () => parseScript({ ...scope, source: text }));
  } else if (mayCall(text, scope) || /\btranslate\b/.test(text)) {
    syntax.warnings.push(unreadBlock(tag, lang, start));
  }
}

function bindingsOf(source: string, { start, end }: Span, scope: Scope): TemplateCode[] {
  const style = source.slice(start, end);
  return style.includes('v-bind') && mayCall(style, scope) ? styleBindings(style, start) : [];
}

function readBinding(syntax: Syntax, source: string, code: TemplateCode, scope: Scope): void {
  try {
    readTemplateCode(syntax, source, code, scope);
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

function mayCall(text: string, { query, renames }: Scope): boolean {
  if (mentions(text, query) || runtimesIn({ source: text, query }).length > 0) return true;
  return renames.size > 0 && wordsIn(text).some((word) => renames.has(word));
}
