/** The fields at the top of WordPress's files, as its `get_file_data` reads them. */
import { emptySyntax, literal, type MessageElement, type Parse, type Query, type Span } from '../syntax';
import type { Origin } from './origins';

interface Field extends Span {
  readonly text: string;
}

const HEADER_BYTES = 8192;
const LINE_START = /^(?:[ \t]*(?:<\?php|\{\{--))?[ \t/*#@]*/;
const COMMENT_END = /\*\/|\?>|--\}\}/;
const patterns = new Map<string, RegExp>();

export const parseStylesheet: Parse = (source) => ({
  ...emptySyntax(),
  elements: mainHeader(topOf(source), 'Theme', 'theme'),
});

/** What a PHP file would declare as a plugin's main file, a page template or a pattern. */
export function phpHeaders(source: string, { presets }: Query): MessageElement[] {
  if (!presets?.includes('wordpress')) return [];
  const top = topOf(source);
  return [
    ...mainHeader(top, 'Plugin', 'plugin'),
    ...message(source, 'Template Name', 'template', { note: 'Template Name of the theme' }),
    ...message(top, 'Title', 'pattern', { context: literal('Pattern title', 0) }),
    ...message(top, 'Description', 'pattern', { context: literal('Pattern description', 0) }),
  ];
}

function mainHeader(top: string, kind: string, origin: Origin): MessageElement[] {
  if (!fieldIn(top, `${kind} Name`)) return [];
  const named = fieldIn(top, 'Text Domain');
  const domain = named && literal(named.text, named.start);
  return [`${kind} Name`, `${kind} URI`, 'Description', 'Author', 'Author URI'].flatMap((name) =>
    message(top, name, origin, { domain, note: `${name} of the ${origin}` }),
  );
}

function message(
  text: string,
  name: string,
  origin: Origin,
  more: Partial<MessageElement>,
): MessageElement[] {
  const field = fieldIn(text, name);
  if (!field) return [];
  const { start, end } = field;
  return [{ start, end, msgid: literal(field.text, start), unformatted: true, origin, ...more }];
}

/** Only the first line with the name counts, even if its value is empty. */
function fieldIn(text: string, name: string): Field | undefined {
  // WordPress finds page templates with a pattern of their own, which matches anywhere in a line.
  const lead = name === 'Template Name' ? '' : LINE_START.source;
  const pattern = patterns.get(name) ?? new RegExp(String.raw`${lead}${name}:([^\r\n]*)`, 'im');
  patterns.set(name, pattern);
  const match = pattern.exec(text);
  const line = match?.[1] ?? '';
  const value = trimmed(line.split(COMMENT_END, 1)[0] ?? '');
  if (!match || value === '') return undefined;
  const start = match.index + match[0].length - line.length + line.indexOf(value);
  return { start, end: start + value.length, text: value };
}

/** PHP's `trim` leaves a no-break space. */
function trimmed(text: string): string {
  return /[^ \t\v](?:[\s\S]*[^ \t\v])?/.exec(text)?.[0] ?? '';
}

function topOf(source: string): string {
  return source.slice(0, new TextEncoder().encodeInto(source, new Uint8Array(HEADER_BYTES)).read);
}
