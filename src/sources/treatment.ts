import type { FileSettings } from '../engine/file-settings';
import { type LanguageChoice, type Layers, parseLanguageChoice } from '../engine/languages/layers';
import { loadPlugin } from '../engine/plugins/load';
import { fileSettings } from '../options/file-settings';
import type { Options } from '../options/options';
import { mergeOptions, type Settings } from '../options/settings';
import { globMatcher } from '../system/globs';
import { relativeTo, slashed } from '../system/paths';
import { type Approach, approachTo, type Claims, type Met } from './approach';

/** How one file is to be read, and where its messages go unless they say. */
export interface Treatment {
  readonly settings: FileSettings;
  readonly domain: string;
}

/** The options of the files that match the same overrides. */
interface Group extends Claims {
  readonly options: Options;
  readonly byApproach: Map<string, Treatment>;
  /** For the extensions that decide all by themselves, which most do. */
  readonly byEnding: Map<string, Treatment | undefined>;
}

export type TreatmentLookup = (file: string, met?: Met) => Treatment | undefined;

const SCHEMA: Approach = { layers: ['schema'] as Layers };

/** Gives each absolute path its treatment, or none if it is of no interest. Like files share one object. Throws `Failure`. */
export function treatmentLookup(settings: Settings): TreatmentLookup {
  const groupOf = groupLookup(settings);
  const schemas = new Set(settings.modelAttributes?.map(slashed));
  return (file, met = 'in-folder') => {
    const group = groupOf(file);
    if (schemas.size > 0 && schemas.has(file)) return treatmentFor(SCHEMA, group, settings);
    const ending = met === 'in-folder' && group.presets.length === 0 ? soleExtension(file) : undefined;
    if (ending && group.byEnding.has(ending)) return group.byEnding.get(ending);
    const approach = approachTo(file, met, group);
    const treatment = approach && treatmentFor(approach, group, settings);
    if (ending) group.byEnding.set(ending, treatment);
    return treatment;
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

function groupOf(applied: readonly Options[], plugins: Claims['plugins'], { layers }: Settings): Group {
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
    byApproach: new Map(),
    byEnding: new Map(),
  };
}

function treatmentFor(
  approach: Approach,
  { options, byApproach }: Group,
  { defaultDomain }: Settings,
): Treatment {
  const key = JSON.stringify(approach);
  let treatment = byApproach.get(key);
  if (!treatment) {
    const { plugin, ...rest } = approach;
    const usual = fileSettings(approach.layers, options);
    const ofPlugin = plugin && { inlineScripts: true, dialect: { ...usual.dialect, plugin } };
    treatment = {
      settings: { ...usual, ...rest, ...ofPlugin },
      domain: options.defaultDomain ?? defaultDomain,
    };
    byApproach.set(key, treatment);
  }
  return treatment;
}
