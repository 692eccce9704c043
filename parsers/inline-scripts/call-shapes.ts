/** What can be told of a keyword's calls without parsing. */
import { mentionsIn } from '../mentions';
import type { Query, Span } from '../syntax';
import { LETTER } from './template-tags';

/** As in Underscore's `_.each`, or `_ = x`. */
const OBJECT_OR_TARGET = /\.(?!call\b)\w| = /y;
/** A quote, also as a Ruby string or an HTML attribute has to write it. */
const QUOTE = String.raw`(?:\\?['"\`]|&(?:quot|apos|#3[49]|#x2[27]);)`;
/** A string that opens with a tag and ends with it has no text to lose. */
const TEXT = `${QUOTE}(?!${LETTER}+${QUOTE}\\s*\\))`;
/** `('Text'`, `(a ? 'Text'` or `(domain, 'Text'`, but not Underscore's `(['a'])` and `($('a'))`. */
const TEXT_ARGUMENT = new RegExp(String.raw`\s*\((?:[^()[\]{}'"\`]{0,200}[?|,])?\s*${TEXT}`, 'y');
/** CoffeeScript and Handlebars call without brackets. */
const BARE_TEXT_ARGUMENT = new RegExp(`(?<=(?:^|[\\s({~=.])[\\w$]+) +${TEXT}`, 'y');
const FILTERED_TEXT = /(?<=['"] ?\| ?)/y;

/** Where a keyword stands in a way that may be a call of it. */
export function possibleCalls(text: string, query: Query): number[] {
  return mentionsIn(text, query).flatMap(({ start, end }) =>
    isAt(OBJECT_OR_TARGET, text, end) ? [] : start,
  );
}

/** The first place where a keyword seems to be given text, in any language that a browser runs. */
export function firstCallWithText(text: string, query: Query): number | undefined {
  const hasText = ({ start, end }: Span) =>
    isAt(TEXT_ARGUMENT, text, end) || isAt(BARE_TEXT_ARGUMENT, text, end) || isAt(FILTERED_TEXT, text, start);
  return mentionsIn(text, query).find(hasText)?.start;
}

/** Whether code that cannot be parsed may hide a message. `_` alone says little: it is also Underscore. */
export function mayHideMessage(text: string, query: Query): boolean {
  const isTelling = ({ start, end }: Span) =>
    text.slice(start, end) === '_' ? isAt(TEXT_ARGUMENT, text, end) : !isAt(OBJECT_OR_TARGET, text, end);
  return query.allStrings === true || mentionsIn(text, query).some(isTelling);
}

function isAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}
