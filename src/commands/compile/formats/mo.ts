import { headerEntry, withField, withUtf8 } from '../../../catalog/header';
import { writeMo } from '../../../formats/mo/write';
import type { CompiledFormat } from './format';

export const mo: CompiledFormat = {
  fileName: '{locale}/LC_MESSAGES/{domain}.mo',
  contentOf({ header = headerEntry([], []), pluralForms, messages }) {
    // As msgfmt does, leave out the date that changes while no translation does.
    const undated = withField(withUtf8(header), 'POT-Creation-Date', undefined);
    return writeMo([withField(undated, 'Plural-Forms', pluralForms), ...messages]);
  },
};
