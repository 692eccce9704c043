import { kindByAttributes, SCRIPT_HELPER } from '../erb/script-helpers';
import { reindent } from '../haml/filters';
import { addRegion, readSpan, type Template } from '../haml/template';
import { matchEnd } from '../ruby/characters';
import type { Span } from '../syntax';
import { blockEnd, codeEnd, columnAt, STRIPPED_LINES } from './lines';

/** `=` or `==`, with the marks that add a blank on either side. */
export const OUTPUT = /[ \t]*==?['<>]*/y;
const BEFORE_TEXT = /\s*(?:[|']\s*)?/y;

/** Reads the Ruby after a `-` or an output mark, and returns its end. */
export function readCode(template: Template, mark: Span, indent: number): number {
  const { source } = template;
  const { start } = mark;
  const end = codeEnd(source, mark.end);
  readSpan(template, { start: mark.end, end }, STRIPPED_LINES);
  template.parts.push({ kind: source[start] === '-' ? 'statement' : 'output', start, end });
  if (SCRIPT_HELPER.test(source.slice(start, end))) addScript(template, { start, end }, indent);
  return end;
}

/** Notes the content of a `script` or `= javascript_tag do`: the rest of its line, and all nested under it. */
export function addScript(template: Template, head: Span, indent: number): void {
  const { source } = template;
  addRegion(template, head.start, () => ({
    kind: kindByAttributes(source.slice(head.start, head.end)),
    start: head.end,
    end: blockEnd(source, head.end, indent),
    rewrite: reindent(columnAt(source, matchEnd(BEFORE_TEXT, source, head.end)), ''),
  }));
}
