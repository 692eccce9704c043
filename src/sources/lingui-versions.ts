/** Lingui's majors make different messages of one source, and the project's manifest says which it has. */
import { posix } from 'node:path';
import { LATEST } from '../../parsers/javascript/lingui/version';
import type { LinguiVersion } from '../../parsers/syntax';
import { linguiVersionIn, MANIFESTS } from '../options/lingui';
import { repositoryAround } from '../system/git/repository';
import type { FileConfig } from './file-config';
import { textsOf } from './trees/texts';
import type { Tree } from './trees/tree';

/** Gives each folder the version of the nearest manifest that has one, up to the top of its repository. */
export function linguiVersionLookup(
  tree: Tree,
  onFolder?: (folder: string) => void,
): (folder: string) => Promise<LinguiVersion> {
  const known = new Map<string, LinguiVersion>();
  const inFolder = async (folder: string) => {
    for (const name of MANIFESTS) {
      const path = posix.join(folder, name);
      const file = await tree.at(path).catch(() => undefined);
      if (file?.kind !== 'file' || file.isSpecial) continue;
      onFolder?.(folder);
      for await (const text of textsOf([{ ...file, path: file.target ?? path }])) {
        const version = linguiVersionIn(text);
        if (version) return version;
      }
    }
    return undefined;
  };
  const versionAt = async (folder: string, top: string | undefined): Promise<LinguiVersion> => {
    const above = posix.dirname(folder);
    const isLast = folder === top || above === folder || above === '.';
    const version =
      known.get(folder) ?? (await inFolder(folder)) ?? (isLast ? LATEST : await versionAt(above, top));
    known.set(folder, version);
    return version;
  };
  return async (folder) => known.get(folder) ?? versionAt(folder, repositoryAround(folder)?.top);
}

const versioned = new WeakMap<FileConfig, Map<string, FileConfig>>();

/** As a part of a file's settings, the version also keys its row in the cache. */
export function withLinguiVersion(config: FileConfig, version: LinguiVersion): FileConfig {
  const known = versioned.get(config) ?? new Map<string, FileConfig>();
  const key = JSON.stringify(version);
  const { asksVersion, dialect, ...rest } = config.settings;
  const result = known.get(key) ?? {
    ...config,
    settings: { ...rest, dialect: { ...dialect, lingui: { ...dialect?.lingui, version } } },
  };
  versioned.set(config, known.set(key, result));
  return result;
}
