/** Blocks in another language, such as `javascript:`. */
import { kindByAttributes } from '../erb/script-helpers';
import { parseErbTags, reindent } from '../haml/filters';
import { nextText } from '../haml/lines';
import { addRegion, readSpan, type Template } from '../haml/template';
import type { Region } from '../inline-scripts';
import { matchAt } from '../ruby/characters';
import type { Rewrite } from '../ruby/excerpt';
import type { Span } from '../syntax';
import { readAttributes } from './attributes';
import { blockEnd, columnAt } from './lines';
import { readLines } from './text';

/** The head of one of Slim's own engines may have attributes, and runs to the last colon of its line. */
const OWN_ENGINE = /(markdown|textile|rdoc|coffee|less|sass|scss|javascript|css|ruby)(?![\w-])[^\n]*:/y;
/** No tag ends its line with a colon, so this is an engine that the project has registered. */
const OTHER_ENGINE = /(\w+):(?=[ \t]*(?:\n|$))/y;

/** These are compiled before the template runs, so `#{}` in them is not Ruby. */
const COMPILED = /^(?:coffee|less|sass|scss)$/;
const MARKUP = /^(?:ruby|erb|markdown|textile|rdoc)$/;
const STYLES = /^(?:css|less|sass|scss)$/;

/** Reads the block that starts here and returns its end, or -1 if none does. */
export function readEmbedded(template: Template, start: number, indent: number): number {
  const { source } = template;
  const [head, name = ''] = matchAt(OWN_ENGINE, source, start) ?? matchAt(OTHER_ENGINE, source, start) ?? [];
  if (!head) return -1;
  const body = { start: start + head.length, end: blockEnd(source, start, indent) };
  readAttributes({ ...template, source: source.slice(0, body.start - 1) }, start + name.length);
  template.parts.push({ kind: 'comment', start, end: body.start });

  const rewrite = reindent(columnAt(source, nextText(source, body.start)), '');
  readBody(template, name, body, rewrite);
  if (!MARKUP.test(name)) addRegion(template, start, () => ({ kind: kindOf(name, head), ...body, rewrite }));
  return body.end;
}

function readBody(template: Template, name: string, body: Span, rewrite: Rewrite): void {
  if (name === 'ruby') {
    readSpan(template, body, rewrite);
    template.parts.push({ kind: 'statement', ...body });
  } else if (name === 'erb') {
    readSpan(template, body, rewrite, parseErbTags);
    template.parts.push({ kind: 'erb', ...body });
  } else if (!COMPILED.test(name)) readLines(template, body);
}

function kindOf(name: string, head: string): Region['kind'] {
  if (name === 'javascript') return kindByAttributes(head);
  return STYLES.test(name) ? 'data' : 'foreign';
}
