/** Remembers which results a whole tree gave, so that an unchanged one is neither walked nor looked up file by file. */

import { type Diagnostic, hasErrors } from '../../diagnostics/diagnostic';
import { projectsOf } from '../../options/projects';
import type { Settings } from '../../options/settings';
import { cacheFileFor, loadCacheFile, saveCacheFile } from '../../sources/cache/cache-file';
import type { Fingerprints, RecordingTree } from '../../sources/trees/recording';
import { isBelow, slashed } from '../../system/paths';
import type { Built } from './catalogs';
import { loadResult } from './result-cache';

/** All that comes of a tree, before it is compared with the templates that exist. */
export interface BuiltTree {
  /** One for each project. */
  readonly projects: readonly Built[];
  readonly warnings: readonly Diagnostic[];
}

interface Stored {
  readonly fingerprints: Fingerprints;
  readonly projects: readonly Pick<Built, 'key' | 'diagnostics'>[];
  readonly warnings: readonly Diagnostic[];
}

export interface TreeCache {
  load(): Promise<BuiltTree | undefined>;
  save(built: BuiltTree): Promise<void>;
}

/** These say what to do with a result. Any other option is taken to change it. */
const OF_THE_RUN = [
  'check',
  'ignoreReferences',
  'ref',
  'prePush',
  'strict',
  'quiet',
  'verbose',
  'reporter',
  'jobs',
  'cacheDir',
  'cwd',
];

/** For a commit, `content` is its tree's id and the current folder's place in it, and `disk` what lies outside it. */
export function treeCacheFor(disk: RecordingTree, content: string, settings: Settings): TreeCache {
  const { cwd, configFile } = settings;
  const layers = projectsOf(settings).map(({ root, layers }) => [root, layers]);
  const key = JSON.stringify([content, !!configFile, layers], (name, value) => {
    if (OF_THE_RUN.includes(name)) return undefined;
    const isInside = typeof value === 'string' && isBelow(slashed(cwd), slashed(value));
    return isInside ? `\0${value.slice(cwd.length)}` : value;
  });
  // A WordPress plugin that names no domain has that of its folder.
  const file = cacheFileFor('tree', key.includes('wordpress') ? key + cwd : key, settings);
  return {
    async load() {
      const [json] = loadCacheFile(file) ?? [];
      const stored: Stored | undefined = json && JSON.parse(json.toString());
      if (!stored || !(await disk.matches(stored.fingerprints))) return undefined;
      const projects = stored.projects.flatMap(({ key = '', diagnostics }) => {
        const built = loadResult(key, settings);
        return built ? { ...built, diagnostics } : [];
      });
      return projects.length === stored.projects.length ? { projects, warnings: stored.warnings } : undefined;
    },
    async save({ projects, warnings }) {
      if (projects.some(({ key, diagnostics }) => !key || hasErrors(diagnostics))) return;
      const fingerprints = await disk.fingerprints();
      const stored = {
        fingerprints,
        projects: projects.map(({ key, diagnostics }) => ({ key, diagnostics })),
        warnings,
      };
      if (fingerprints) await saveCacheFile(file, [Buffer.from(JSON.stringify(stored))]);
    },
  };
}
