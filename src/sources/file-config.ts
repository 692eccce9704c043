import type { FileSettings } from '../engine/file-settings';
import { type LanguageChoice, type Layers, parseLanguageChoice } from '../engine/languages/layers';
import { loadPlugin } from '../engine/plugins/load';
import { fileSettings } from '../options/file-settings';
import type { Options } from '../options/options';
import { mergeOptions, type Settings } from '../options/settings';
import { globMatcher } from '../system/globs';
import { relativeTo, slashed } from '../system/paths';
import { type Detection, detectLanguage, type FoundBy, type LanguageRules } from './detect-language';

/** How one file is to be read, and where its messages go unless they say. */
export interface FileConfig {
  readonly settings: FileSettings;
  readonly domain: string;
}

/** The options of the files that match the same overrides. */
interface Group extends LanguageRules {
  readonly options: Options;
  readonly byDetection: Map<string, FileConfig>;
  /** For the extensions that decide all by themselves, which most do. */
  readonly byEnding: Map<string, FileConfig | undefined>;
}

export type FileConfigLookup = (file: string, foundBy?: FoundBy) => FileConfig | undefined;

const SCHEMA: Detection = { layers: ['schema'] as Layers };

/** Gives each absolute path its config, or none if it is of no interest. Like files share one object. Throws `Failure`. */
export function fileConfigLookup(settings: Settings): FileConfigLookup {
  const groupOf = groupLookup(settings);
  const schemas = new Set(settings.modelAttributes?.map(slashed));
  return (file, foundBy = 'in-folder') => {
    const group = groupOf(file);
    if (schemas.size > 0 && schemas.has(file)) return configFor(SCHEMA, group, settings);
    const ending = foundBy === 'in-folder' && group.presets.length === 0 ? soleExtension(file) : undefined;
    if (ending && group.byEnding.has(ending)) return group.byEnding.get(ending);
    const detection = detectLanguage(file, foundBy, group);
    const config = detection && configFor(detection, group, settings);
    if (ending) group.byEnding.set(ending, config);
    return config;
  };
}

/** All from the first dot of a name, unless the name as a whole may matter. */
function soleExtension(file: string): string | undefined {
  const dot = file.indexOf('.', file.lastIndexOf('/') + 1);
  return dot === -1 || file.startsWith('lock.', dot - 4) || file.startsWith('shrinkwrap.', dot - 10)
    ? undefined
    : file.slice(dot);
}

function groupLookup(settings: Settings): (file: string) => Group {
  const rules = settings.layers.flatMap(({ options, base }) => [
    { options, applies: () => true },
    ...(options.overrides ?? []).map((override) => {
      const [matches, relative] = [globMatcher(override.files), relativeTo(base)];
      return { options: override, applies: (file: string) => matches(relative(file)) };
    }),
  ]);
  const plugins = (settings.plugins ?? []).flatMap((path) =>
    loadPlugin(path).extensions.map((extension) => ({ path, extension: extension.toLowerCase() })),
  );
  const groups = new Map<string, Group>();
  return (file) => {
    let key = '';
    for (const { applies } of rules) key += applies(file) ? '+' : '-';
    let group = groups.get(key);
    if (!group) {
      const applied = rules.filter((_, index) => key[index] === '+').map(({ options }) => options);
      group = groupOf(applied, plugins, settings);
      groups.set(key, group);
    }
    return group;
  };
}

function groupOf(
  applied: readonly Options[],
  plugins: LanguageRules['plugins'],
  { layers }: Settings,
): Group {
  // Later rules come first; within one rule, the longest extension does.
  const choicesIn = ({ language = [] }: Options): LanguageChoice[] =>
    language
      .map(parseLanguageChoice)
      .reverse()
      .sort((a, b) => b.extension.length - a.extension.length);
  const options = mergeOptions(applied);
  const sweeping = applied.findLast((one) => choicesIn(one).some(({ extension }) => extension === ''));
  return {
    options,
    choices: applied.toReversed().flatMap(choicesIn),
    overrulesAll: layers.some((layer) => layer.options === sweeping),
    presets: options.preset ?? [],
    plugins,
    byDetection: new Map(),
    byEnding: new Map(),
  };
}

function configFor(
  detection: Detection,
  { options, byDetection }: Group,
  { defaultDomain }: Settings,
): FileConfig {
  const key = JSON.stringify(detection);
  let config = byDetection.get(key);
  if (!config) {
    const { plugin, mayBeJade, ...rest } = detection;
    const usual = fileSettings(detection.layers, options);
    const dialect = { ...usual.dialect, plugin, mayBeJade };
    const asksVersion = options.linguiVersion === undefined || undefined;
    config = {
      settings: { ...usual, ...rest, dialect, asksVersion, ...(plugin && { inlineScripts: true }) },
      domain: options.defaultDomain ?? defaultDomain,
    };
    byDetection.set(key, config);
  }
  return config;
}
