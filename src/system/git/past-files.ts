import { realpathSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { pathFrom, slashed } from '../paths';
import { blobsOf } from './blobs';
import { repositoryFor } from './repository';
import { commitOf } from './revisions';
import { gitRecords } from './run';

/** A few files as one commit has them. Paths are those of the working tree. Each method throws `Failure`. */
export interface PastFiles {
  /** Nothing if the commit has no such file. */
  read(path: string): Promise<Buffer | undefined>;
  /** The names of the files directly in a folder. */
  namesIn(folder: string): Promise<string[]>;
}

/** Throws `Failure`. */
export async function filesAt(revision: string, cwd: string): Promise<PastFiles> {
  return filesOfId(await commitOf(revision, repositoryFor(slashed(realpathSync.native(cwd)))), cwd);
}

/** `commit` is a commit's id. */
export function filesOfId(commit: string, cwd: string): PastFiles {
  const realCwd = slashed(realpathSync.native(cwd));
  const repository = repositoryFor(realCwd);
  const blobsAt = async (path: string, ending = '') => {
    const fromTop = pathFrom(repository.top, resolve(realCwd, relative(cwd, path)));
    const records = await gitRecords(repository, [
      '--literal-pathspecs',
      'ls-tree',
      '-z',
      commit,
      '--',
      fromTop + ending,
    ]);
    return records.flatMap((record) => {
      const [, mode, id = '', name = ''] = /^(\d+) blob (\w+)\t(?:.*\/)?(.*)$/s.exec(record) ?? [];
      return mode ? [{ id, name, isLink: mode === '120000' }] : [];
    });
  };
  const read = async (path: string, hops = 0): Promise<Buffer | undefined> => {
    const [blob] = await blobsAt(path);
    let content: Buffer | undefined;
    for await (const bytes of blobsOf(blob ? [blob.id] : [], { repository, commit })) content = bytes;
    if (!blob?.isLink) return content;
    return hops < 8 ? read(resolve(path, '..', String(content)), hops + 1) : undefined;
  };
  return {
    read: (path) => read(path),
    namesIn: async (folder) => (await blobsAt(folder, '/')).map(({ name }) => name),
  };
}
