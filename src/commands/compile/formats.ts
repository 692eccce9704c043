import { type Entry, keyOf } from '../../catalog/entry';
import { fieldOf, headerEntry, withField, withUtf8 } from '../../catalog/header';
import { writeMo } from '../../formats/mo/write';

/** What ships of one catalog. */
export interface CompiledCatalog {
  readonly locale: string;
  readonly domain: string;
  readonly header: Entry | undefined;
  readonly pluralForms: string;
  readonly messages: readonly Entry[];
}

export interface CompiledFormat {
  /** A file's path in the output folder, unless the user says otherwise. */
  readonly fileName: string;
  contentOf(catalog: CompiledCatalog): Buffer;
}

const json = (value: unknown) => Buffer.from(`${JSON.stringify(value)}\n`);

export const COMPILED_FORMATS = {
  mo: {
    fileName: '{locale}/LC_MESSAGES/{domain}.mo',
    contentOf({ header = headerEntry([], []), pluralForms, messages }) {
      // As msgfmt does, leave out the date that changes while no translation does.
      const undated = withField(withUtf8(header), 'POT-Creation-Date', undefined);
      return writeMo([withField(undated, 'Plural-Forms', pluralForms), ...messages]);
    },
  },
  jed: {
    fileName: '{locale}/{domain}.json',
    contentOf({ locale, domain, header, pluralForms, messages }) {
      const about = { domain, lang: fieldOf(header, 'Language') || locale, plural_forms: pluralForms };
      const data = Object.fromEntries([
        ['', about],
        ...messages.map((entry) => [keyOf(entry), entry.translations]),
      ]);
      return json({ domain, locale_data: { [domain]: data } });
    },
  },
  json: {
    fileName: '{locale}/{domain}.json',
    contentOf({ messages }) {
      const textOf = ({ plural, translations }: Entry) =>
        plural === undefined ? translations[0] : translations;
      return json(Object.fromEntries(messages.map((entry) => [keyOf(entry), textOf(entry)])));
    },
  },
} satisfies Record<string, CompiledFormat>;
