import { byLanguage, joinedByLanguage } from './by-language';
import type { CompiledFormat } from './format';

export const vueGettext: CompiledFormat = {
  fileName: 'translations.json',
  contentOf: (catalog) => byLanguage(catalog, ''),
  joined: joinedByLanguage,
};
