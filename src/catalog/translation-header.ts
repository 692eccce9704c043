import type { Entry } from './entry';
import { fieldOf, headerEntry, templateHeader, withField } from './header';
import { parseLocale } from './locale';

/** `msgfmt --check` wants a date, and some readers fail on an empty one. The clock's would differ from run to run. */
const NEVER = '1970-01-01 00:00+0000';

/** A new translation's header, with its fields in the order that msgmerge would give them. */
export function translationHeader(
  template: Entry = templateHeader({}),
  locale: string,
  pluralForms: string | undefined,
): Entry {
  const inherited = (name: string) => [name, fieldOf(template, name)] as const;
  const fields = [
    inherited('Project-Id-Version'),
    inherited('Report-Msgid-Bugs-To'),
    inherited('POT-Creation-Date'),
    ['PO-Revision-Date', fieldOf(template, 'POT-Creation-Date') || NEVER],
    ['Last-Translator', ''],
    ['Language-Team', ''],
    ['Language', parseLocale(locale)?.name ?? locale],
    ['MIME-Version', '1.0'],
    ['Content-Type', 'text/plain; charset=UTF-8'],
    ['Content-Transfer-Encoding', '8bit'],
    ['Plural-Forms', pluralForms],
  ] as const;
  const rest = fields.reduce((header, [name]) => withField(header, name, undefined), template);
  const own = fields.reduce(
    (header, [name, value]) => withField(header, name, value),
    headerEntry([], template.comments),
  );
  return { ...own, translations: [`${own.translations[0]}${rest.translations[0]}`] };
}

/** It has each field that Lingui 4 and 5 would add, and so they leave it as it is. */
export function linguiHeader(locale: string, pluralForms = ''): Entry {
  const fields = {
    'Project-Id-Version': '',
    'Report-Msgid-Bugs-To': '',
    'POT-Creation-Date': NEVER,
    'PO-Revision-Date': NEVER,
    'Last-Translator': '',
    'Language-Team': '',
    Language: locale,
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=utf-8',
    'Content-Transfer-Encoding': '8bit',
    'Plural-Forms': pluralForms,
  };
  return headerEntry(Object.entries(fields), []);
}

const FIELDS_BEFORE_LINGUI_6 = [
  'Project-Id-Version',
  'Report-Msgid-Bugs-To',
  'POT-Creation-Date',
  'PO-Revision-Date',
  'Last-Translator',
  'Language',
  'Language-Team',
  'Content-Type',
  'Content-Transfer-Encoding',
  'Plural-Forms',
];

/** Whenever Lingui 4 and 5 rewrite a file, they add these fields to its header, empty. */
export function withLinguiFields(header: Entry, major: number): Entry {
  const lacking =
    major < 6 ? FIELDS_BEFORE_LINGUI_6.filter((name) => fieldOf(header, name) === undefined) : [];
  return lacking.reduce((entry, name) => withField(entry, name, ''), header);
}
