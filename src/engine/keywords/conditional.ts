import type { FileSettings } from '../file-settings';
import { LANGUAGES } from '../languages/table';
import { parseKeywords } from './keyword';

const extended = new WeakMap<FileSettings, FileSettings>();

/** The settings, with the language's conditional keywords if the text calls for them. The user's own specs win. */
export function withConditionalKeywords(settings: FileSettings, text: string): FileSettings {
  const { layers, choice, keywords } = settings;
  const conditional = LANGUAGES[layers[0]].conditionalKeywords;
  if (!conditional || !choice || choice.defaultKeywords === false || !conditional.when.test(text))
    return settings;
  const isNew = ({ name }: { name: string }) => !keywords.some((keyword) => keyword.name === name);
  const result = extended.get(settings) ?? {
    ...settings,
    keywords: [...parseKeywords(conditional.keywords).filter(isNew), ...keywords],
  };
  extended.set(settings, result);
  return result;
}
