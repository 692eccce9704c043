/** Records what a run asks of the working tree, so that a later run can tell that it would get the same answers. */
import { resolve } from 'node:path';
import { pathFrom, slashed } from '../../system/paths';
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
  const [files, folders] = [new Map<string, string>(), new Map<string, string>()];
  let [isWhole, fileCount] = [true, 0];
  const fingerprintAt = (path: string) => tree.fingerprintAt(path).catch(() => undefined);
  const matches = async (fingerprints: Fingerprints) => {
    for (const [path, fingerprint] of fingerprints)
      if ((await fingerprintAt(slashed(resolve(cwd, path)))) !== fingerprint) return false;
    return true;
  };
  const note = async (path: string, known = files) => {
    const name = pathFrom(cwd, path);
    if (!isWhole || known.has(name)) return;
    const fingerprint = await fingerprintAt(path);
    if (fingerprint === undefined) isWhole = false;
    else known.set(name, fingerprint);
  };
  return {
    matches,
    note,
    async at(path) {
      const found = await tree.at(path).catch((thrown) => {
        isWhole = false;
        throw thrown;
      });
      if (found?.kind === 'folder' ? found.isUnlisted : found && (found.store || ++fileCount > MOST_FILES))
        isWhole = false;
      await note(path, found?.kind === 'folder' ? folders : files);
      return found;
    },
    fingerprints: async () => (isWhole && (await matches([...files])) ? [...files, ...folders] : undefined),
  };
}
