import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Failure } from '../../diagnostics/diagnostic';
import type { Plugin } from './plugin';

const EXTENSION = /^\.[^/\\]+$/;

/** The file of a plug-in, which is named as `require` in the folder `base` would name it. Throws `Failure`. */
export function locatePlugin(name: string, base: string): string {
  try {
    return createRequire(join(base, 'potsmith.config.js')).resolve(name);
  } catch (thrown) {
    throw pluginFailure(
      name,
      `cannot be found: ${firstLine(thrown)}`,
      'start a path with ./, or install the package',
    );
  }
}

/** Each thread loads it for itself. Throws `Failure`. */
export function loadPlugin(path: string): Plugin {
  let plugin: Partial<Record<keyof Plugin, unknown>> | undefined;
  try {
    const module = createRequire(path)(path);
    plugin = module?.default ?? module;
  } catch (thrown) {
    throw pluginFailure(path, `cannot be loaded: ${firstLine(thrown)}`);
  }
  const { name, extensions, read } = plugin ?? {};
  const hasExtensions =
    Array.isArray(extensions) && extensions.every((one) => typeof one === 'string' && EXTENSION.test(one));
  if (typeof name === 'string' && hasExtensions && typeof read === 'function') return plugin as Plugin;
  throw pluginFailure(path, 'is not one', "export { name, extensions: ['.ext'], read(text) } from it");
}

export function pluginFailure(name: string, what: string, remedy?: string): Failure {
  return new Failure({ code: 'plugin', message: `the plug-in ${name} ${what}`, remedy });
}

export function firstLine(thrown: unknown): string {
  return String(thrown instanceof Error ? thrown.message : thrown).split('\n')[0] ?? '';
}
