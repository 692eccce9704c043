import type { Settings } from '../../options/settings';
import { cacheFileFor, loadCacheFile, saveCacheFile } from '../../sources/cache/cache-file';
import { digestOf, settingsKey } from '../../sources/cache/digest';
import { referenceBase } from '../../sources/read-sources';
import type { Survey } from '../../sources/survey';
import type { Treatment } from '../../sources/treatment';
import { pathFrom, relativeTo } from '../../system/paths';
import type { Built } from './catalogs';

/** The templates of one whole tree, so that an unchanged tree does not rebuild them. */
export function resultCacheFor(survey: Survey, settings: Settings) {
  const file = cacheFileFor('result', keyOf(survey, settings), settings);
  return {
    load(): Built | undefined {
      const [head, ...texts] = loadCacheFile(file) ?? [];
      const built: Built | undefined = head && JSON.parse(head.toString());
      return (
        built && {
          ...built,
          templates: built.templates.map((one, at) => ({ ...one, bytes: texts[at] as Buffer })),
        }
      );
    },
    save(built: Built): Promise<void> {
      const templates = built.templates.map(({ domain, count }) => ({ domain, count }));
      const head = Buffer.from(JSON.stringify({ ...built, templates }));
      return saveCacheFile(file, [head, ...built.templates.map(({ bytes }) => bytes)]);
    },
  };
}

/** All that the templates and their diagnostics are made of, in terms that hold in any clone. */
function keyOf({ files, diagnostics }: Survey, settings: Settings): string {
  const { cwd, defaultDomain, sort, addLocation, width, wrap } = settings;
  const { packageName, packageVersion, msgidBugsAddress, copyrightHolder } = settings;
  const nameOf = relativeTo(cwd);
  const treatments = new Map<Treatment, number>();
  const lines = files.map(({ path, id, holds, treatment }) => {
    if (!treatments.has(treatment)) treatments.set(treatment, treatments.size);
    return `${nameOf(path)}\0${treatments.get(treatment)} ${id ?? JSON.stringify(holds)}`;
  });
  const used = [...treatments.keys()];
  const rest = [
    [
      defaultDomain,
      sort,
      addLocation,
      width,
      wrap,
      packageName,
      packageVersion,
      msgidBugsAddress,
      copyrightHolder,
    ],
    [pathFrom(cwd, referenceBase(settings)), pathFrom(referenceBase(settings), cwd)],
    used.map(({ settings: own, domain }) => [settingsKey(own), domain]),
    // A WordPress plugin that names no domain has that of its folder.
    used.some(({ settings: own }) => own.choice?.preset?.includes('wordpress')) && cwd,
    diagnostics,
  ];
  return digestOf(JSON.stringify(rest), lines.join('\n'));
}
