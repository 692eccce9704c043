/** The module that a bundler gets for an imported `.po` file. */

import { extname } from 'node:path';
import { jobsIn } from '../../commands/compile/files';
import { type Diagnostic, diagnosticOf, Failure } from '../../diagnostics/diagnostic';
import { findFolders } from '../../locales/finding/find';
import { type Read, readFromDisk } from '../../locales/reader';
import type { CompiledFormatName, Options } from '../../options/options';
import { projectsOf } from '../../options/projects';
import { resolveSettings } from '../../options/settings';
import { pathFrom, slashed } from '../../system/paths';
import { errorOf, placed } from '../errors';

export interface BundlerOptions
  extends Pick<Options, 'useFuzzy' | 'normalize' | 'markers' | 'config' | 'cwd'> {
  /** By default the configuration's, or else `json`. */
  readonly format?: CompiledFormatName;
}

export interface Bundler {
  /** The folder that it runs in. */
  readonly root: string;
  watch(path: string): void;
  warn(message: string): void;
}

/** Rejects with an error that names the file and the line. */
export async function moduleOf(path: string, options: BundlerOptions, bundler: Bundler): Promise<string> {
  const diagnostics: Diagnostic[] = [];
  bundler.watch(path);
  const code = await compiled(path, options, bundler, diagnostics).catch(
    (thrown) => void diagnostics.push(diagnosticOf(thrown)),
  );
  for (const one of diagnostics) if (one.severity === 'warning') bundler.warn(placed(one));
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw errorOf(error);
  return code ?? '';
}

async function compiled(
  path: string,
  options: BundlerOptions,
  { root, watch }: Bundler,
  diagnostics: Diagnostic[],
) {
  const whole = await resolveSettings('compile', { cwd: root, ...options }, () => true);
  if (whole.configFile) watch(whole.configFile);
  const projects = projectsOf(whole).filter((one) => slashed(path).startsWith(`${slashed(one.root)}/`));
  const own = projects.sort((a, b) => b.root.length - a.root.length)[0] ?? whole;
  const settings = {
    ...own,
    format: own.format ?? (own.preset?.includes('lingui') ? 'lingui' : 'json'),
    beside: true,
    given: {},
  };
  const read: Read = (file) => {
    watch(file.path);
    return readFromDisk(file);
  };
  const [job] = findFolders([path], settings, diagnostics).flatMap((folder) =>
    jobsIn({ ...folder, templates: [], settings }, diagnostics, read),
  );
  if (!job)
    throw new Failure({
      code: 'no-catalogs',
      file: pathFrom(whole.cwd, path),
      message: "neither its path nor its header's Language names a locale",
    });
  const catalog = job.compile();
  if (!catalog) return undefined;
  const { format, destination } = job;
  const content = format.importOf?.(catalog) ?? format.contentOf(catalog, destination);
  const extension = format.importOf ? '.json' : extname(format.fileName);
  if (extension === '.mjs') return content.toString();
  // Unlike an object literal, JSON.parse takes `__proto__` for a key like any other.
  if (extension === '.json')
    return `export default JSON.parse(${JSON.stringify(content.toString().trimEnd()).replaceAll('<', '\\x3c')});\n`;
  return `export default Uint8Array.from(atob("${content.toString('base64')}"), (one) => one.charCodeAt(0));\n`;
}
