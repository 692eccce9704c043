import { type Layers, languagesOf } from '../languages/layers';
import { PRESETS, type PresetName } from '../presets/table';
import { type Keyword, parseKeyword, parseKeywords } from './keyword';

export interface KeywordChoice {
  readonly defaultKeywords?: boolean | undefined;
  readonly preset?: readonly PresetName[] | undefined;
  readonly keyword?: readonly string[] | undefined;
}

/** The defaults, then presets, which replace defaults of the same name, then the user's own. */
export function keywordsFor(layers: Layers, choice: KeywordChoice): Keyword[] {
  const languages = languagesOf(layers);
  const parsed = (lists: readonly string[]) =>
    parseKeywords([...new Set(lists.join(' ').split(/\s+/))].join(' '));
  const dropped = (choice.preset ?? []).map((name) => PRESETS[name].dropsDefaultsOf);
  const kept = languages.filter(({ family }) => !family || !dropped.includes(family));
  const defaults = choice.defaultKeywords === false ? [] : parsed(kept.map(({ keywords }) => keywords));
  const presets = (choice.preset ?? []).flatMap((name) =>
    parsed(languages.map(({ family }) => (family ? PRESETS[name].keywords(family) : ''))),
  );
  return [
    ...defaults.filter(({ name }) => !presets.some((keyword) => keyword.name === name)),
    ...presets,
    ...(choice.keyword ?? []).map(parseKeyword),
  ];
}
