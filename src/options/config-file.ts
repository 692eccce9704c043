import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { LineIndex } from '../../parsers/line-index';
import { Failure } from '../diagnostics/diagnostic';
import { placeAt } from '../diagnostics/place';
import { decode } from '../system/decode';
import { foldersToTop } from '../system/git/repository';
import { pathFrom } from '../system/paths';
import { currentBytes, readBytes } from '../system/read';
import { runScript } from './config-script';
import type { Options } from './options';
import { OPTION_KEYS } from './table';
import { validateOptions } from './validate';

export interface Configuration {
  readonly file: string;
  readonly options: Options;
}

const inFormats = (...extensions: string[]) => extensions.map((extension) => `potsmith.config.${extension}`);
const NAMES = [...inFormats('js', 'mjs', 'cjs', 'json'), 'package.json', ...inFormats('ts', 'mts', 'cts')];
const SCRIPT = /^\.[cm]?[jt]s$/i;
/** Those that a configuration may have. */
export const CONFIGURATION_KEYS = OPTION_KEYS.filter((key) => !['config', 'cwd', 'project'].includes(key));

/** The first configuration that a folder has. `cwd` is where an error's path starts. Throws `Failure`. */
export async function configurationIn(folder: string, cwd: string): Promise<Configuration | undefined> {
  for (const file of NAMES.map((name) => join(folder, name)).filter(existsSync)) {
    const configuration = await loadConfiguration(file, cwd, false);
    if (configuration) return configuration;
  }
  return undefined;
}

/** The nearest configuration in the folders above, up to the top of the repository. Throws `Failure`. */
export async function configurationAbove(cwd: string): Promise<Configuration | undefined> {
  for (const folder of foldersToTop(cwd)?.slice(1) ?? []) {
    const configuration = await configurationIn(folder, cwd);
    if (configuration) return configuration;
  }
  return undefined;
}

/** The file of a folder's configuration, without running it. */
export function configurationFileIn(folder: string): string | undefined {
  const isOurs = (file: string) =>
    !file.endsWith('package.json') || /"potsmith"\s*:\s*\{/.test(String(currentBytes(file, file)));
  return NAMES.map((name) => join(folder, name))
    .filter(existsSync)
    .find(isOurs);
}

export function configurationFileAbove(cwd: string): string | undefined {
  return foldersToTop(cwd)?.slice(1).map(configurationFileIn).find(Boolean);
}

/** Throws `Failure`. */
export async function loadConfiguration(
  file: string,
  cwd: string,
  named = true,
): Promise<Configuration | undefined> {
  try {
    const { text, lossy } = decode(readBytes(file));
    // Somebody else's package.json is not ours to find fault with.
    if (!named && file.endsWith('package.json') && !text.includes('"potsmith"')) return undefined;
    if (lossy) throw notUtf8(text);
    const content = SCRIPT.test(extname(file)) ? await runScript(file, text) : jsonIn(file, text);
    return content === undefined
      ? undefined
      : { file, options: validateOptions(content, dirname(file), CONFIGURATION_KEYS) };
  } catch (thrown) {
    const message = `cannot load the configuration: ${thrown instanceof Error ? thrown.message : thrown}`;
    const problem = thrown instanceof Failure ? thrown.diagnostic : { message: message.split('\n')[0] ?? '' };
    throw new Failure({ ...problem, code: 'bad-config', file: pathFrom(cwd, file) });
  }
}

function notUtf8(text: string): Failure {
  return new Failure({
    code: 'bad-config',
    message: 'the configuration is not valid UTF-8',
    remedy: 'save it as UTF-8',
    ...placeAt(new LineIndex(text), text.indexOf('\uFFFD')),
  });
}

function jsonIn(file: string, text: string): unknown {
  try {
    const content = JSON.parse(text);
    if (file.endsWith('package.json')) return content?.potsmith;
    delete content?.$schema;
    return content;
  } catch (thrown) {
    const { message } = thrown as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1];
    const place = position === undefined ? {} : placeAt(new LineIndex(text), Number(position));
    const reason = message.replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, '');
    throw new Failure({ code: 'bad-config', message: `not valid JSON: ${reason}`, ...place });
  }
}

/** In a project's folder, the configuration that makes it one applies whatever else is given. */
export function hasProjectsAbove(cwd: string): boolean {
  const file = configurationFileAbove(cwd);
  return (
    file !== undefined &&
    /\bprojects["']?\s*:/.test(String(currentBytes(file, file)).replace(/^.*?(?="potsmith"\s*:\s*\{)/s, ''))
  );
}
