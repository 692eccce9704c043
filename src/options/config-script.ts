import { pathToFileURL } from 'node:url';
import type * as Jiti from 'jiti';

/** The text that each script had when it was first run, and how often it has changed since. */
const editions = new Map<string, { text: string; count: number }>();

/** What a configuration that is a script exports. */
export async function runScript(file: string, text: string): Promise<unknown> {
  const module = await (/ts$/i.test(file) ? importTypeScript(file) : importAfresh(file, text));
  return (await module.default) ?? { ...module };
}

type Module = { readonly default?: unknown };

/** Node never runs a module twice, unless it has another address. */
function importAfresh(file: string, text: string): Promise<Module> {
  const last = editions.get(file);
  const count = last ? last.count + Number(last.text !== text) : 0;
  editions.set(file, { text, count });
  delete require.cache[require.resolve(file)];
  return import(`${pathToFileURL(file).href}${count > 0 ? `?edition=${count}` : ''}`);
}

/** Node 20 cannot run TypeScript, and later versions only some of it. */
function importTypeScript(file: string): Promise<Module> {
  const { createJiti }: typeof Jiti = require('jiti');
  return createJiti(file, { fsCache: false, moduleCache: false, interopDefault: false }).import(file);
}
