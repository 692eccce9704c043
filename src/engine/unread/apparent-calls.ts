import { mentionsIn } from '../../../parsers/mentions';
import type { Query } from '../../../parsers/syntax';

const sticky = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join('|'), 'y');

/** What follows a keyword's name: text in brackets, or text without them where that is how calls look. */
const AFTER_NAME = sticky(
  /\s{0,80}\(\s{0,80}\\?['"`]/,
  /(?<=(?:\{\{[{~]?|[({=]) ?[\w$.]+|gettext|__) +\$?['"]/,
  /(?<=['"] ?\| ?[\w$]+) ?[|}:]/,
);
const TRANS_TAG = /\{%[-+~]?\s*(?:block)?trans(?:late)?\b/;
const TRANSLATE_MARKUP =
  /<translate[\s>]|<\w[^<>]{0,200}\s(?:data-|v-)?translate(?:\s*>|\s+[\w-]+=)|\|\s*translate\b/;

/** Where a text in no known language has what looks like a call of a keyword. */
export function apparentCalls(text: string, query: Query): number[] {
  return mentionsIn(text, query).flatMap(({ start, end }) => {
    AFTER_NAME.lastIndex = end;
    return AFTER_NAME.test(text) ? [start] : [];
  });
}

/** Where it has markup that is a message without a keyword. In prose, only a template's tag counts. */
export function apparentMarkup(text: string, isProse: boolean): number[] {
  if (!text.includes('trans')) return [];
  const patterns = isProse || !text.includes('translate') ? [TRANS_TAG] : [TRANS_TAG, TRANSLATE_MARKUP];
  return patterns.map((pattern) => text.search(pattern)).filter((index) => index !== -1);
}
