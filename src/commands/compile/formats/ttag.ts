import { groupedBy } from '../../../catalog/grouped';
import { fieldOf } from '../../../catalog/header';
import { type CompiledFormat, json } from './format';

/** The form that ttag calls compact. */
export const ttag: CompiledFormat = {
  fileName: '{locale}/{domain}.json',
  contentOf({ locale, header, pluralForms, messages }) {
    const contexts = [...groupedBy(messages, ({ context = '' }) => context)].map(([context, some]) => [
      context,
      Object.fromEntries(some.map(({ msgid, translations }) => [msgid, translations])),
    ]);
    return json({
      headers: { 'plural-forms': pluralForms, language: fieldOf(header, 'Language') || locale },
      contexts: { '': {}, ...Object.fromEntries(contexts) },
    });
  },
};
