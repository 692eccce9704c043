import { dirname, resolve } from 'node:path';
import { pathFrom } from '../system/paths';
import { type Configuration, configurationAbove, configurationIn, loadConfiguration } from './config-file';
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
  if (config === false) return settingsOf([own], cwd);
  const here = await (config === undefined ? configurationIn(cwd, cwd) : loadConfiguration(config, cwd));
  if (here) return laidOver(forCommand(command, here), own, cwd);
  const above = config === undefined && lacksFolder(options) ? await configurationAbove(cwd) : undefined;
  return above ? laidOver(forCommand(command, above), own, dirname(above.file)) : settingsOf([own], cwd);
}

function forCommand(command: CommandName, { file, options }: Configuration): Configuration {
  const applies = ([key]: [string, unknown]) =>
    OPTIONS[key as OptionKey].configures?.includes(command) ?? true;
  return { file, options: Object.fromEntries(Object.entries(options).filter(applies)) };
}

function laidOver({ file, options }: Configuration, own: Layer, root: string): Settings {
  // Inputs are one choice: naming any sets aside all that the configuration names.
  const inputs =
    own.options.files?.length || own.options.path?.length ? { files: undefined, path: undefined } : {};
  const configured = { options: { ...options, ...inputs }, base: dirname(file) };
  return { ...settingsOf([configured, own], own.base), root, configFile: file };
}

export function settingsOf(layers: readonly Layer[], cwd: string): Settings {
  return {
    defaultDomain: 'default',
    ...mergeOptions(layers.map(({ options }) => options)),
    cwd,
    root: cwd,
    given: layers.at(-1)?.options ?? {},
    layers,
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
