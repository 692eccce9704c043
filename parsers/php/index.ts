import { inlineScripts } from '../inline-scripts';
import type { Parse } from '../syntax';
import { phpHeaders } from '../wordpress/headers';
import { holesOf } from './holes';
import { readProgram } from './program';

export const parsePhp: Parse = (source, query) => {
  const { syntax, html } = readProgram(source, query);
  const printsHtml = html.some(({ start, end }) => end - start > 1);
  return {
    ...syntax,
    elements: phpHeaders(source, query),
    guests: printsHtml ? inlineScripts({ source, openers: ['<?'], holes: () => holesOf(source, html) }) : [],
  };
};
