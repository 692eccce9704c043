import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LineIndex } from '../../parsers/line-index';
import { Failure } from '../diagnostics/diagnostic';
import { placeAt } from '../diagnostics/place';
import { decode } from '../system/decode';
import { pathFrom } from '../system/paths';
import { readBytes } from '../system/read';
import type * as Importer from './import-module';
import type { Options } from './options';
import { OPTIONS, type OptionKey } from './table';
import { validateOptions } from './validate';

export interface Configuration {
  readonly file: string;
  readonly options: Options;
}

const NAMES = ['js', 'mjs', 'cjs', 'json'].map((extension) => `potsmith.config.${extension}`);
const SCRIPT = /^\.[cm]?[jt]s$/i;
const KEYS = (Object.keys(OPTIONS) as OptionKey[]).filter((key) => key !== 'config' && key !== 'cwd');

/** Reads the named configuration, or else the first that `cwd` has. */
export async function loadConfiguration(cwd: string, named?: string): Promise<Configuration | undefined> {
  const file = named ?? [...NAMES, 'package.json'].map((name) => join(cwd, name)).find(existsSync);
  if (!file) return undefined;
  try {
    const { text } = decode(readBytes(file));
    // Somebody else's package.json is not ours to find fault with.
    if (!named && file.endsWith('package.json') && !text.includes('"potsmith"')) return undefined;
    const content = SCRIPT.test(extname(file)) ? await runScript(file, text) : jsonIn(file, text);
    return content === undefined
      ? undefined
      : { file, options: validateOptions(content, dirname(file), KEYS) };
  } catch (thrown) {
    const message = `cannot load the configuration: ${thrown instanceof Error ? thrown.message : thrown}`;
    const problem = thrown instanceof Failure ? thrown.diagnostic : { message: message.split('\n')[0] ?? '' };
    throw new Failure({ ...problem, code: 'bad-config', file: pathFrom(cwd, file) });
  }
}

/** The text that each script had when it was first run, and how often it has changed since. */
const editions = new Map<string, { text: string; count: number }>();

async function runScript(file: string, text: string): Promise<unknown> {
  const last = editions.get(file);
  const count = last ? last.count + Number(last.text !== text) : 0;
  editions.set(file, { text, count });
  // Node never runs a module twice, unless it has another address.
  delete require.cache[require.resolve(file)];
  const { importModule } = require('./import-module') as typeof Importer;
  const module = await importModule(`${pathToFileURL(file).href}${count > 0 ? `?edition=${count}` : ''}`);
  return (await module.default) ?? { ...module };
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
