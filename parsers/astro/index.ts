import { GeneratedCode, readProgram } from '../codegen/generated-code';
import { inlineScripts } from '../inline-scripts';
import { emptySyntax, type Parse } from '../syntax';
import { frontMatterOf } from './front-matter';
import { readMarkup } from './markup';
import type { Page } from './page';

/** Reads a page as one program: its front matter, and then the expressions of its markup. */
export const parseAstro: Parse = (source, query) => {
  const page: Page = { source, program: new GeneratedCode(source), comments: [], templateTags: [] };
  const { program, comments, templateTags } = page;
  const frontMatter = frontMatterOf(source);
  if (frontMatter) {
    program.copy(frontMatter.code);
    templateTags.push({ start: 0, end: frontMatter.end, prints: false });
  }
  program.write('\n;async () => [');
  readMarkup(page, frontMatter?.end ?? 0);
  program.write(']');

  const syntax = { ...emptySyntax(), comments };
  readProgram(syntax, program, query, true);
  return { ...syntax, embedded: inlineScripts({ source, openers: [], templateTags: () => templateTags }) };
};
