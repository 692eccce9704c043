import { groupedBy } from '../../../catalog/grouped';
import { fieldOf } from '../../../catalog/header';
import { type CompiledFormat, json, withoutProto } from './format';

/** The form that ttag calls compact. */
export const ttag: CompiledFormat = {
  fileName: '{locale}/{domain}.json',
  contentOf(catalog, destination) {
    const { locale, header, pluralForms, messages } = withoutProto(catalog, destination);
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
