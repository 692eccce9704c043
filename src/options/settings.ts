import { dirname, resolve } from 'node:path';
import { PRESETS } from '../engine/presets/table';
import { pathFrom } from '../system/paths';
import type { Staged } from '../system/writing/write';
import { configurationAbove, configurationIn, hasProjectsAbove, loadConfiguration } from './config-file';
import type { Options } from './options';
import type { CommandName } from './spec';
import { OPTION_KEYS, OPTIONS, type OptionKey } from './table';
import { validateOptions } from './validate';

/** Options from one source, and the folder that their globs start from. */
export interface Layer {
  readonly options: Options;
  readonly base: string;
}

/** The options in force for one run. */
export interface Settings extends Options {
  readonly cwd: string;
  /** What is read if no input is named: `cwd`, or the folder above it where the configuration was found. */
  readonly root: string;
  readonly defaultDomain: string;
  readonly configFile?: string | undefined;
  /** What the caller gave, without the configuration. */
  readonly given: Options;
  /** The configuration, then what the caller gave. */
  readonly layers: readonly Layer[];
  /** The same, with what is meant for other commands. */
  readonly allLayers: readonly Layer[];
  readonly command: CommandName;
  /** Of one of the `projects`: its root's path. */
  readonly projectName?: string;
  /** Of one of the `projects`: whether a file or folder is another's. */
  readonly isForeign?: ((path: string) => boolean) | undefined;
  /** Files are put here instead of being written, and are read from here first. */
  readonly staged?: Staged | undefined;
}

/**
 * Checks the caller's options, and lays them over the configuration. If there is none here and the
 * command `lacksFolder` without one, the folders above are asked. Throws `Failure`.
 */
export async function resolveSettings(
  command: CommandName,
  given: unknown,
  lacksFolder: (options: Options) => boolean = () => false,
): Promise<Settings> {
  const cwd = validateOptions({ cwd: (given as Options | undefined)?.cwd ?? '.' }, process.cwd())
    .cwd as string;
  const options = validateOptions(given, cwd);
  const own = { options, base: cwd };
  const { config } = options;
  const here =
    config === false
      ? undefined
      : await (config === undefined ? configurationIn(cwd, cwd) : loadConfiguration(config, cwd));
  const looksAbove = !here && config === undefined && (lacksFolder(options) || hasProjectsAbove(cwd));
  const above = looksAbove ? await configurationAbove(cwd) : undefined;
  const { file, options: configured } = here ?? above ?? {};
  if (!file || !configured) return settingsOf(command, [own], cwd);
  const settings = settingsOf(command, [{ options: configured, base: dirname(file) }, own], cwd);
  return { ...settings, root: above ? dirname(file) : cwd, configFile: file };
}

/** The last layer is the caller's own. */
export function settingsOf(command: CommandName, all: readonly Layer[], cwd: string): Settings {
  const given = all.at(-1)?.options ?? {};
  // Inputs are one choice: naming any sets aside all that the layers below name.
  const namer = all.findLastIndex(({ options }) => options.files?.length || options.path?.length);
  const layers = all.map(({ options, base }, at) => {
    const applies = ([key]: [string, unknown]) =>
      (at >= namer || (key !== 'files' && key !== 'path')) &&
      (options === given || (OPTIONS[key as OptionKey].configures?.includes(command) ?? true));
    return { base, options: Object.fromEntries(Object.entries(options).filter(applies)) as Options };
  });
  const merged = mergeOptions(layers.map(({ options }) => options));
  const implied = (merged.preset ?? []).map((name) => PRESETS[name].options);
  return {
    defaultDomain: 'default',
    ...Object.assign({}, ...implied),
    ...merged,
    command,
    cwd,
    root: cwd,
    given,
    layers,
    allLayers: all,
  };
}

/** The same run, as a step of another command would have it. */
export function settingsFor(command: CommandName, settings: Settings, given = settings.given): Settings {
  const { allLayers, cwd, root, configFile, staged } = settings;
  return {
    ...settingsOf(command, [...allLayers.slice(0, -1), { options: given, base: cwd }], cwd),
    root,
    configFile,
    staged,
  };
}

/** Later options win; lists such as keywords add up. */
export function mergeOptions(all: readonly Options[]): Options {
  const merged: Record<string, unknown> = {};
  for (const [key, value] of all.flatMap((options) => Object.entries(options))) {
    if (value === undefined) continue;
    merged[key] = OPTIONS[key as OptionKey].list === 'adds' ? [merged[key] ?? [], value].flat() : value;
  }
  return merged;
}

/** The folder that an option's patterns start from: that of whoever set it last. */
export function baseOf(key: 'files' | 'exclude', { layers, cwd }: Settings): string {
  return resolve(layers.findLast(({ options }) => options[key] !== undefined)?.base ?? cwd);
}

/** The options that affect templates, in terms that hold in any clone. */
export function templateOptionsOf(settings: Settings): unknown[] {
  return OPTION_KEYS.filter((key) => OPTIONS[key].affectsTemplates).map((key) => {
    const isPath = OPTIONS[key].type === 'path' || OPTIONS[key].type === 'module';
    return isPath
      ? [settings[key] ?? []].flat().map((path) => pathFrom(settings.cwd, String(path)))
      : settings[key];
  });
}
