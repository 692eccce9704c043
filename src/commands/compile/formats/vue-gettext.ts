import { byLanguage, joinedByLanguage } from './by-language';
import type { CompiledFormat } from './format';
import { withoutProto } from './format';

export const vueGettext: CompiledFormat = {
  fileName: 'translations.json',
  contentOf: (catalog, destination) => byLanguage(withoutProto(catalog, destination), ''),
  joined: joinedByLanguage,
};
