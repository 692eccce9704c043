import { dirname, resolve } from 'node:path';
import { loadConfiguration } from './config-file';
import type { Options } from './options';
import { OPTIONS, type OptionKey } from './table';
import { validateOptions } from './validate';

/** Options from one source, and the folder that their globs start from. */
export interface Layer {
  readonly options: Options;
  readonly base: string;
}

/** The options in force for one run. */
export interface Settings extends Options {
  readonly cwd: string;
  readonly defaultDomain: string;
  readonly configFile?: string | undefined;
  /** The configuration, then what the caller gave. */
  readonly layers: readonly Layer[];
}

/** Checks the caller's options, and lays them over the configuration. Throws `Failure`. */
export async function resolveSettings(given: unknown): Promise<Settings> {
  const cwd = validateOptions({ cwd: (given as Options | undefined)?.cwd ?? '.' }, process.cwd())
    .cwd as string;
  const options = validateOptions(given, cwd);
  const configuration = options.config === false ? undefined : await loadConfiguration(cwd, options.config);
  if (!configuration) return settingsOf([{ options, base: cwd }], cwd);

  // Inputs are one choice: naming any sets aside all that the configuration names.
  const inputs = options.files?.length || options.path?.length ? { files: undefined, path: undefined } : {};
  const configured = { options: { ...configuration.options, ...inputs }, base: dirname(configuration.file) };
  return { ...settingsOf([configured, { options, base: cwd }], cwd), configFile: configuration.file };
}

export function settingsOf(layers: readonly Layer[], cwd: string): Settings {
  return { defaultDomain: 'default', ...mergeOptions(layers.map(({ options }) => options)), cwd, layers };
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
