import { describeId } from '../../catalog/describe';
import type { Entry } from '../../catalog/entry';

/** One translated text of an entry. */
export interface Form {
  readonly text: string;
  readonly index: number;
}

export function formsOf({ translations }: Entry): Form[] {
  return translations.flatMap((text, index) => (text === '' ? [] : [{ text, index }]));
}

export function sourcesOf({ msgid, plural }: Entry): string[] {
  return plural === undefined ? [msgid] : [msgid, plural];
}

/** What a finding calls a form. */
export function describeForm(entry: Entry, { index }: Form): string {
  return `${entry.plural === undefined ? 'the translation' : `msgstr[${index}]`} of ${describeId(entry)}`;
}
