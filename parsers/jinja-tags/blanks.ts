/** Each engine strips whitespace by its host language's idea of it. */
import type { Span } from '../syntax';

/** What a template prints between two of its tags or comments. */
export type TextBetween = (source: string, before: Span, after: Span) => string;

/** The characters of Python's `str.isspace`. */
export const PYTHON_BLANKS =
  ' \t\n\v\f\r\x1c\x1d\x1e\x1f\x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000';
const PYTHON_RUN = new RegExp(`[${PYTHON_BLANKS}]+`, 'g');

/** Removes the characters of `leading` from the start, and those of `trailing` from the end. */
export function strip(text: string, leading: string, trailing = leading): string {
  let [start, end] = [0, text.length];
  while (start < end && leading.includes(text.charAt(start))) start++;
  while (start < end && trailing.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** The option `trimmed` of Django and Jinja. */
export function trimmed(text: string): string {
  return strip(text, PYTHON_BLANKS).replace(PYTHON_RUN, (run) => (run.includes('\n') ? ' ' : run));
}

/** The character inside the opening delimiter, where a trim mark would be. */
export function openingMark(source: string, { start }: Span): string {
  return source.charAt(start + 2);
}

/** The same for the closing one. The only mark of `{#-#}` belongs to the opening one. */
export function closingMark(source: string, { start, end }: Span): string {
  return end - start > '{#-#}'.length ? source.charAt(end - 3) : '';
}

export const trimmingAsJavaScript: TextBetween = (source, before, after) => {
  const text = source.slice(before.end, after.start);
  const rest = closingMark(source, before) === '-' ? text.trimStart() : text;
  return openingMark(source, after) === '-' ? rest.trimEnd() : rest;
};
