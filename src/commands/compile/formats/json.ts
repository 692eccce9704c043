import { keyOf } from '../../../catalog/entry';
import { fieldOf } from '../../../catalog/header';
import { type CompiledFormat, json, textOf } from './format';

export const jed: CompiledFormat = {
  fileName: '{locale}/{domain}.json',
  contentOf({ locale, domain, header, pluralForms, messages }) {
    const about = { domain, lang: fieldOf(header, 'Language') || locale, plural_forms: pluralForms };
    const data = Object.fromEntries([
      ['', about],
      ...messages.map((entry) => [keyOf(entry), entry.translations]),
    ]);
    return json({ domain, locale_data: { [domain]: data } });
  },
};

export const flatJson: CompiledFormat = {
  fileName: '{locale}/{domain}.json',
  contentOf: ({ messages }) =>
    json(Object.fromEntries(messages.map((entry) => [keyOf(entry), textOf(entry)]))),
};
