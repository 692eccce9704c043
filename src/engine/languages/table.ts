import type { Language } from './language';
import { COMPONENTS } from './rows/components';
import { DATA } from './rows/data';
import { OTHERS } from './rows/others';
import { PHPS } from './rows/php';
import { PYTHONS } from './rows/python';
import { RUBIES } from './rows/ruby';
import { SCRIPTS } from './rows/scripts';
import { TAGS } from './rows/tags';
import { TEMPLATES } from './rows/templates';

const TABLE = {
  ...SCRIPTS,
  ...COMPONENTS,
  ...TEMPLATES,
  ...TAGS,
  ...RUBIES,
  ...PYTHONS,
  ...PHPS,
  ...DATA,
  ...OTHERS,
};

export type LanguageName = keyof typeof TABLE;

export const LANGUAGES: Readonly<Record<LanguageName, Language>> = TABLE;

/** The languages that users can name. */
export const LANGUAGE_NAMES = (Object.keys(TABLE) as LanguageName[]).filter(
  (name) => !LANGUAGES[name].unlisted,
);
