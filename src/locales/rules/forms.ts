import type { Entry } from '../../catalog/entry';

/** One translated text of an entry. */
export interface Form {
  readonly text: string;
  readonly index: number;
}

/** What a rule finds wrong with an entry. */
export interface Fault {
  /** The end of a sentence about the form or, if there is none, about the entry. */
  readonly text: string;
  readonly form?: number | undefined;
  /** It neither breaks nor misleads at run time, so it is a warning. */
  readonly isHarmless?: boolean | undefined;
}

export function formsOf({ translations }: Entry): Form[] {
  return translations.flatMap((text, index) => (text === '' ? [] : [{ text, index }]));
}
