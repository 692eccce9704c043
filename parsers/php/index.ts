import { inlineScripts } from '../inline-scripts';
import type { Parse } from '../syntax';
import { phpHeaders } from '../wordpress/headers';
import { beforeHalt } from './halt';
import { readProgram } from './program';
import { scriptStrings } from './script-strings';
import { templateTagsOf } from './template-tags';

export const parsePhp: Parse = (file, query) => {
  const source = beforeHalt(file);
  const { syntax, html } = readProgram(source, query);
  const printsHtml = html.some(({ start, end }) => end - start > 1);
  const scripts = printsHtml
    ? inlineScripts({ source, openers: ['<?'], templateTags: () => templateTagsOf(source, html) })
    : [];
  return {
    ...syntax,
    elements: phpHeaders(source, query),
    embedded: [...scripts, ...scriptStrings(source, source)],
  };
};
