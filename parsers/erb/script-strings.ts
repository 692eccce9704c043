/** Code for the browser in a Ruby string, such as `onclick: "…"`. It is not read, but a call in it is warned of. */
import { embeddedCodeOf, type Region, type TemplateTag } from '../inline-scripts';
import { matchAt } from '../ruby/characters';
import type { EmbeddedCode, Span } from '../syntax';
import { addInterpolations } from './interpolations';

const HANDLER = String.raw`\bon[a-z]{3,30}`;
/** A Ruby symbol also starts with a colon, so Vue's `:title` counts only in quotes. */
const DIRECTIVE = String.raw`(?:\b(?:v|x|ng)-|['"][@:]|\bdata-bind)[\w:.-]{0,60}`;
const ATTRIBUTE = String.raw`(?:${HANDLER}|${DIRECTIVE})['"]? ?(?::|=>?)\s*`;
const HELPER = String.raw`\bjavascript_tag[( ]\s*`;
const SCRIPT_STRING = new RegExp(
  `(?:${ATTRIBUTE}|${HELPER})(?:(['"])|<<|%[qQ]?[({[])|(['"])javascript:`,
  'g',
);

/** `code` gives the spans of Ruby in the template. */
export function scriptStrings(source: string, code: () => readonly Span[]): EmbeddedCode[] {
  if (!matchAt(SCRIPT_STRING, source, 0)) return [];
  return [embeddedCodeOf(source, () => findStrings(source, code()))];
}

/** A heredoc or a percent literal is taken to fill the rest of its span. */
function findStrings(
  source: string,
  spans: readonly Span[],
): { templateTags: TemplateTag[]; regions: Region[] } {
  const templateTags: TemplateTag[] = [];
  const regions: Region[] = [];
  for (const { start, end } of spans) {
    const code = source.slice(start, end);
    for (let opener = matchAt(SCRIPT_STRING, code, 0); opener; ) {
      const from = opener.index + opener[0].length;
      const to = addInterpolations(templateTags, code, start, from, opener[1] ?? opener[2]);
      regions.push({ kind: 'foreign', start: start + from, end: start + to });
      opener = matchAt(SCRIPT_STRING, code, to + 1);
    }
  }
  return { templateTags, regions };
}
