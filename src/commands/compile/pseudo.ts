import type { Entry } from '../../catalog/entry';
import { sourcesOf } from '../../catalog/entry';
import { dialectOf, placeholdersIn } from '../../catalog/placeholders/find';
import { selectorsIn } from '../../catalog/placeholders/icu';
import { namespaceOf } from '../../locales/rules/namespace';

/** The usual name for English with accents. Runtimes that go by the language find its plural rule. */
export const PSEUDO_LOCALE = 'en_XA';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ';

/** What programs read, besides the placeholders that lint knows. */
const VERBATIM = new RegExp(
  [
    /<[/!]?\w(?:"[^"]*"|'[^']*'|[^<>"'])*>/, // tags
    /&#?\w+;/, // character references
    /\b(?:https?:\/\/|mailto:)[^\s<>"]+/, // addresses
    /%%|%[-_^#+\d.$*]*[hlL]*[A-Za-z]/, // any other directive, as of a date format
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** A template's message, translated into accented text between » and «. */
export function pseudoTranslated(message: Entry): Entry {
  const dialect = dialectOf(message);
  const translations = sourcesOf(message).map((source) => {
    const text = source.slice(namespaceOf(source).length);
    const isVerbatim = new Uint8Array(text.length);
    for (const { start, end } of [...placeholdersIn(text, dialect), ...selectorsIn(text)])
      isVerbatim.fill(1, start, end);
    for (const { 0: found, index } of text.matchAll(VERBATIM))
      isVerbatim.fill(1, index, index + found.length);
    const accented = text.replace(/[A-Za-z]/g, (letter, index: number) =>
      isVerbatim[index] ? letter : ACCENTED.charAt(PLAIN.indexOf(letter)),
    );
    // gettext wants a translation to start and end with a newline where its source does.
    return accented.replace(/^(\n*)(.*?)(\n*)$/s, '$1»$2«$3');
  });
  return { ...message, translations };
}
