import { type Entry, isHeader } from './entry';

export type State = 'translated' | 'fuzzy' | 'untranslated';

/** The flag of an empty translation that is finished, which Qt ships. */
export const MEANT_EMPTY = 'qt-empty';

/** Whether a program may look this entry up. */
export function isMessage(entry: Entry): boolean {
  return !entry.obsolete && !isHeader(entry);
}

export function isFuzzy({ flags, stickyFlags }: Entry): boolean {
  return flags.includes('fuzzy') || !!stickyFlags?.includes('fuzzy');
}

export function hasText({ translations }: Entry): boolean {
  return translations.some((translation) => translation !== '');
}

/** As GNU's msgfmt judges it, by the first form alone. */
export function stateOf(entry: Entry): State {
  if (entry.translations[0] === '') return 'untranslated';
  return isFuzzy(entry) ? 'fuzzy' : 'translated';
}

/** The entry with its translations in Unicode's composed form. Its source text is a key, and stays. */
export function inNfc(entry: Entry): Entry {
  return { ...entry, translations: entry.translations.map((text) => text.normalize('NFC')) };
}
