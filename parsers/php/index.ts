import { inlineScripts } from '../inline-scripts';
import { mentionsIn } from '../mentions';
import { matchAt } from '../ruby/characters';
import { emptySyntax, type Parse } from '../syntax';
import { phpHeaders } from '../wordpress/headers';
import { beforeHalt } from './halt';
import { readProgram } from './program';
import { scriptStrings } from './script-strings';
import { templateTagsOf } from './template-tags';

/** After a name: its arguments, a comment that may stand before them, or `as` in an import. */
const MAY_CALL = /\s*[(/#]|\s+as\b/iy;

export const parsePhp: Parse = (file, query) => {
  const source = beforeHalt(file);
  const isAllCode = source.startsWith('<?php') && !source.includes('?>');
  if (
    isAllCode &&
    !query.allStrings &&
    !mentionsIn(source, query).some(({ end }) => matchAt(MAY_CALL, source, end))
  )
    return { ...emptySyntax(), elements: phpHeaders(source, query), embedded: scriptStrings(source, source) };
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
