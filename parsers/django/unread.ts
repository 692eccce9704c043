/** What looks like a message and is none to Django. */
import { endOfMatch, type Token } from '../expression/token';
import type { SyntaxWarning } from '../syntax';

const OPENS_MESSAGE = /\{%\s*(?:block)?trans(?:late)?\b|\{[{%][^{}]*?\b_\(["']/y;
const HOLDS_MESSAGE = /\{%\s*trans(?:late)?\b|\b_\(["']/;

/** A formatter that wraps a long tag turns it into text. */
export function brokenTags(source: string, strays: readonly number[]): SyntaxWarning[] {
  return strays
    .filter((start) => endOfMatch(OPENS_MESSAGE, source, start) !== undefined)
    .map((start) => ({
      code: 'unread-block',
      message: 'this tag does not end on its line, so Django prints it as text and nothing is extracted',
      remedy: 'write the whole tag on one line',
      start,
    }));
}

/** Some component libraries render a string as a template of its own. */
export function messagesInStrings(tokens: readonly Token[]): SyntaxWarning[] {
  return tokens
    .filter(({ kind, text }) => kind === 'string' && HOLDS_MESSAGE.test(text))
    .map(({ start }) => ({
      code: 'unread-call',
      message: 'this string seems to hold a message, but to Django it is only text, so nothing is extracted',
      remedy: 'pass _("…") without quotes around it, or a variable from {% translate "…" as name %}',
      start,
    }));
}
