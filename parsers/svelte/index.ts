import { GeneratedCode, readProgram } from '../codegen/generated-code';
import { inlineScripts } from '../inline-scripts';
import { mentions } from '../mentions';
import { emptySyntax, type Parse } from '../syntax';
import { isJavaScript, isTypeScript, unreadBlock } from '../vue/block-languages';
import type { Component } from './component';
import { readMarkup } from './markup';

/** Reads a component as one program: its markup's code, and then its scripts, whose names that code sees. */
export const parseSvelte: Parse = (source, query) => {
  // Scripts can stand anywhere, and JavaScript's scopes reach upwards, so they may as well come last.
  const program = new GeneratedCode(source).write('async () => {');
  const component: Component = { source, program, open: [], sections: [], comments: [], templateTags: [] };
  readMarkup(component);
  program.write('};');

  const { sections, comments, templateTags } = component;
  const syntax = { ...emptySyntax(), comments };
  for (const section of sections) {
    const { tag, lang, start, end } = section;
    if (tag === 'script' && (isJavaScript(lang) || isTypeScript(lang))) program.copy(section).write('\n;');
    else if (mentions(source.slice(start, end), query)) syntax.warnings.push(unreadBlock(tag, lang, start));
  }
  readProgram(
    syntax,
    program,
    query,
    sections.some(({ lang }) => isTypeScript(lang)),
  );
  return { ...syntax, embedded: inlineScripts({ source, openers: [], templateTags: () => templateTags }) };
};
