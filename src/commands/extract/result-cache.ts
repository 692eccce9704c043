import { NOTHING } from '../../engine/extraction';
import type { Settings } from '../../options/settings';
import { templateOptionsOf } from '../../options/settings';
import { cacheFileFor, loadCacheFile, saveCacheFile } from '../../sources/cache/cache-file';
import { digestOf, settingsKey } from '../../sources/cache/digest';
import type { FileCache } from '../../sources/cache/file-cache';
import type { FileConfig } from '../../sources/file-config';
import { referenceBase } from '../../sources/read-sources';
import type { TreeScan } from '../../sources/scan';
import { pathFrom, relativeTo } from '../../system/paths';
import type { Built } from './catalogs';
import type { Earlier, Memory } from './layouts';

/** The templates of whole trees, so that an unchanged tree does not rebuild them. */
export interface ResultCache {
  readonly key: string;
  load(): Built | undefined;
  /** Those that were last saved under the same layout, for whatever tree. */
  loadLast(): Earlier | undefined;
  save(built: Built, memory: Memory): Promise<void>;
}

export function resultCacheFor(
  scan: TreeScan,
  cache: FileCache,
  settings: Settings,
  projectCount: number,
): ResultCache {
  const key = keyOf(scan, cache, settings);
  const last = cacheFileFor(
    'last',
    JSON.stringify([settings.projectName, templateOptionsOf(settings)]),
    settings,
  );
  return {
    key,
    load: () => loadResult(key, settings),
    loadLast() {
      const [name, memory] = loadCacheFile(last) ?? [];
      const built = name && loadResult(name.toString(), settings);
      return built && { ...JSON.parse(String(memory)), templates: built.templates };
    },
    async save(built, memory) {
      const templates = built.templates.map(({ domain, count }) => ({ domain, count }));
      const head = Buffer.from(JSON.stringify({ ...built, templates }));
      await saveCacheFile(
        cacheFileFor('result', key, settings),
        [head, ...built.templates.map(({ bytes }) => bytes)],
        projectCount,
      );
      await saveCacheFile(last, [Buffer.from(key), Buffer.from(JSON.stringify(memory))], projectCount);
    },
  };
}

export function loadResult(key: string, settings: Settings): Built | undefined {
  const [head, ...texts] = loadCacheFile(cacheFileFor('result', key, settings)) ?? [];
  const built: Built | undefined = head && JSON.parse(head.toString());
  return (
    built && {
      ...built,
      templates: built.templates.map((one, at) => ({ ...one, bytes: texts[at] as Buffer })),
    }
  );
}

/** All that the templates and their diagnostics are made of, in terms that hold in any clone. */
function keyOf({ files, diagnostics }: TreeScan, cache: FileCache, settings: Settings): string {
  const { cwd } = settings;
  const nameOf = relativeTo(cwd);
  const configs = new Map<FileConfig, number>();
  const telling = files.filter(({ holds }) =>
    typeof holds === 'number' ? !cache.isEmpty(holds) : holds !== NOTHING,
  );
  const lines = telling.map(({ path, id, holds, config }) => {
    if (!configs.has(config)) configs.set(config, configs.size);
    return `${nameOf(path)}\0${configs.get(config)} ${id ?? JSON.stringify(holds)}`;
  });
  const used = [...configs.keys()];
  const rest = [
    templateOptionsOf(settings),
    [pathFrom(cwd, referenceBase(settings)), pathFrom(referenceBase(settings), cwd)],
    used.map(({ settings: own, domain }) => [settingsKey(own), domain]),
    // A WordPress plugin that names no domain has that of its folder.
    used.some(({ settings: own }) => own.choice?.preset?.includes('wordpress')) && cwd,
    diagnostics,
    files.reduce((count, { config }) => count + Number(!config.settings.searchAs), 0),
  ];
  return digestOf(JSON.stringify(rest), lines.join('\n'));
}
