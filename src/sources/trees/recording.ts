/** Records what a run asks of the working tree, so that a later run can tell that it would get the same answers. */

import { resolve } from 'node:path';
import { pathFrom, slashed } from '../../system/paths';
import { stampOf } from '../../system/read';
import type { Tree } from './tree';
import type { WorkingTree } from './working-tree';

/** Each path from the current folder, with its fingerprint. Files come first, as they are quick to compare. */
export type Fingerprints = readonly (readonly [path: string, fingerprint: string])[];

export interface RecordingTree extends Tree {
  /** Nothing if the answers cannot be told again so, or have changed meanwhile. */
  fingerprints(): Promise<Fingerprints | undefined>;
  matches(fingerprints: Fingerprints): Promise<boolean>;
}

/** Beyond this, hashing files again would cost as much as it saves. */
const MOST_FILES = 500;

export function recording(tree: WorkingTree, cwd: string): RecordingTree {
  /** Each file's stamp from before it was read. A folder's listing is taken once, and needs none. */
  const [files, folders] = [new Map<string, string>(), new Set<string>()];
  let [isWhole, fileCount] = [true, 0];
  const fingerprintAt = (path: string) => tree.fingerprintAt(path).catch(() => undefined);
  const stampAt = (path: string) => {
    try {
      return stampOf(path);
    } catch {
      return 'none';
    }
  };
  const note = (path: string) => void (isWhole && !files.has(path) && files.set(path, stampAt(path)));
  return {
    note,
    async at(path) {
      const found = await tree.at(path).catch((thrown) => {
        isWhole = false;
        throw thrown;
      });
      if (found?.kind === 'folder' ? found.isUnlisted : found && (found.store || ++fileCount > MOST_FILES))
        isWhole = false;
      if (found?.kind === 'folder') folders.add(path);
      else note(path);
      return found;
    },
    async fingerprints() {
      const all: [string, string][] = [];
      for (const path of isWhole ? [...files.keys(), ...folders] : []) {
        const fingerprint = await fingerprintAt(path);
        if (fingerprint === undefined || (files.has(path) && files.get(path) !== stampAt(path)))
          return undefined;
        all.push([pathFrom(cwd, path), fingerprint]);
      }
      return isWhole ? all : undefined;
    },
    async matches(fingerprints) {
      for (const [path, fingerprint] of fingerprints)
        if ((await fingerprintAt(slashed(resolve(cwd, path)))) !== fingerprint) return false;
      return true;
    },
  };
}
