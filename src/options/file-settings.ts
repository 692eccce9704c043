import type { FileSettings } from '../engine/file-settings';
import { keywordsFor } from '../engine/keywords/defaults';
import { type LanguageChoice, type Layers, layersOf, parseLanguageChoice } from '../engine/languages/layers';
import { PRESETS } from '../engine/presets/table';
import { globMatcher } from '../system/globs';
import { relativeTo, slashed } from '../system/paths';
import type { FileOptions, ModelOptions, Options } from './options';
import { mergeOptions, type Settings } from './settings';

/** How one file is to be read, and where its messages go unless they say. */
export interface Treatment {
  readonly settings: FileSettings;
  readonly domain: string;
}

/** The options of the files that match the same overrides. */
interface Group {
  readonly options: Options;
  readonly choices: readonly LanguageChoice[];
  readonly byLayers: Map<string, Treatment>;
}

const SCHEMA: Layers = ['schema'];

export const DEFAULT_TAG = 'TRANSLATORS:';

/** Gives each absolute path its treatment, or none if it has no language. Like files share one object. */
export function treatmentLookup(settings: Settings): (file: string) => Treatment | undefined {
  const rules = settings.layers.flatMap(({ options, base }) => [
    { options, applies: () => true },
    ...(options.overrides ?? []).map((override) => {
      const [matches, relative] = [globMatcher(override.files), relativeTo(base)];
      return { options: override, applies: (file: string) => matches(relative(file)) };
    }),
  ]);
  const schemas = new Set(settings.modelAttributes?.map(slashed));
  const groups = new Map<string, Group>();

  const lookUp = (file: string) => {
    let key = '';
    for (const { applies } of rules) key += applies(file) ? '+' : '-';
    let group = groups.get(key);
    if (!group) {
      group = groupOf(rules.filter((_, index) => key[index] === '+').map(({ options }) => options));
      groups.set(key, group);
    }
    const layers = schemas.has(file)
      ? SCHEMA
      : (layersOf(file, group.choices) ?? claimedByPreset(file, group.options));
    return layers && treatmentIn(group, layers, settings);
  };
  // A file is asked about twice in a row: whether to take it, and then how.
  let [lastFile, lastAnswer]: [string?, Treatment?] = [];
  return (file) => {
    if (file !== lastFile) [lastFile, lastAnswer] = [file, lookUp(file)];
    return lastAnswer;
  };
}

function claimedByPreset(file: string, { preset }: Options): Layers | undefined {
  const language = preset?.map((name) => PRESETS[name].languageOf?.(file)).find(Boolean);
  return language && [language];
}

function groupOf(applied: readonly Options[]): Group {
  // Later rules come first; within one rule, the longest extension does.
  const choices = applied.toReversed().flatMap(({ language = [] }) =>
    language
      .map(parseLanguageChoice)
      .reverse()
      .sort((a, b) => b.extension.length - a.extension.length),
  );
  return { options: mergeOptions(applied), choices, byLayers: new Map() };
}

function treatmentIn({ options, byLayers }: Group, layers: Layers, { defaultDomain }: Settings): Treatment {
  const key = layers.length === 1 ? layers[0] : layers.join();
  const treatment = byLayers.get(key) ?? {
    settings: fileSettings(layers, options),
    domain: options.defaultDomain ?? defaultDomain,
  };
  byLayers.set(key, treatment);
  return treatment;
}

export function fileSettings(
  layers: Layers,
  options: FileOptions & ModelOptions & Pick<Options, 'formatFlags'>,
): FileSettings {
  const { defaultKeywords, preset, keyword, ignoreTable, ignoreColumn } = options;
  const { ejsOpenDelimiter: open = '<', ejsDelimiter: mark = '%', ejsCloseDelimiter: close = '>' } = options;
  return {
    layers,
    keywords: keywordsFor(layers, options),
    choice: { defaultKeywords, preset, keyword },
    inlineScripts: options.inlineScripts,
    commentTags: [DEFAULT_TAG, ...(options.addComments ?? [])],
    whitespace: options.whitespace ?? 'keep',
    guessFormats: options.formatFlags ?? true,
    fromCode: options.fromCode,
    dialect: {
      presets: preset,
      ejsDelimiters: { open, mark, close },
      vueRuntime: options.vueRuntime,
      jinjaTrimmed: options.jinjaTrimmed,
      jinjaNewstyle: options.jinjaNewstyle,
      models: { ignoreTable, ignoreColumn, classKeys: options.modelClassKeys },
    },
  };
}
