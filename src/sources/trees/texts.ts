import { blobsOf } from '../../system/git/blobs';
import { borrowBytes } from '../../system/read';
import type { File } from './tree';

export interface FoundFile extends Pick<File, 'id' | 'store'> {
  readonly path: string;
}

/** The text of each file, from the disk or from git. It is for hints, so what cannot be read is left out. */
export async function* textsOf(files: readonly FoundFile[]): AsyncGenerator<string> {
  for (const store of new Set(files.map((file) => file.store))) {
    const some = files.filter((file) => file.store === store);
    if (!store) for (const { path } of some) yield textOnDisk(path);
    else {
      const ids = some.flatMap(({ id }) => id ?? []);
      try {
        for await (const bytes of blobsOf(ids, store)) yield bytes.toString();
      } catch {
        // The scan of the sources reports what is wrong with the repository.
      }
    }
  }
}

function textOnDisk(path: string): string {
  try {
    return borrowBytes(path).toString();
  } catch {
    return '';
  }
}
