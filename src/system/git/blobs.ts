import type * as Crypto from 'node:crypto';
import { Failure } from '../../diagnostics/diagnostic';
import { MAX_BYTES } from '../read';
import type { Store } from './repository';
import { git, gitStream } from './run';

const SHA_256_DIGITS = 64;

/** The id that git gives these bytes. `like` is an id of the same repository, which may use SHA-256. */
export function blobId(bytes: Uint8Array, like = ''): string {
  const { createHash }: typeof Crypto = require('node:crypto');
  const hash = createHash(like.length === SHA_256_DIGITS ? 'sha256' : 'sha1');
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** The blobs' bytes, in order and from one process. One over the size limit is cut just past it. Throws `Failure`. */
export async function* blobsOf(ids: readonly string[], store: Store): AsyncGenerator<Buffer> {
  if (ids.length === 0) return;
  await fetchAbsent(ids, store);
  const input = `${ids.join('\n')}\n`;
  let pieces: Buffer[] = [];
  let [kept, awaited] = [0, -1];
  for await (let rest of gitStream(store.repository, ['cat-file', '--batch', '--buffer'], { input })) {
    while (rest.length > 0) {
      // A line with the size comes first, and a line end follows the bytes.
      const length = awaited === -1 ? rest.indexOf('\n') + 1 || rest.length : Math.min(awaited, rest.length);
      if (kept <= MAX_BYTES + 1) kept += pieces[pieces.push(rest.subarray(0, length)) - 1]?.length ?? 0;
      const isComplete = awaited === -1 ? rest[length - 1] === 0x0a : length === awaited;
      rest = rest.subarray(length);
      if (!isComplete) {
        if (awaited !== -1) awaited -= length;
        continue;
      }
      const whole = pieces.length === 1 ? (pieces[0] as Buffer) : Buffer.concat(pieces);
      if (awaited !== -1) yield whole.subarray(0, -1);
      [pieces, kept, awaited] = [[], 0, awaited === -1 ? sizeIn(whole.toString()) + 1 : -1];
    }
  }
}

function sizeIn(line: string): number {
  const [id, , size] = line.split(' ');
  if (size !== undefined) return Number(size);
  throw new Failure({ code: 'git', message: `git does not have the content of the blob ${id}` });
}

/** Left to itself, a partial clone would ask its remote for one blob at a time. */
async function fetchAbsent(ids: readonly string[], { repository, commit }: Store): Promise<void> {
  if (ids.length < 2) return;
  const settings = await git(repository, ['config', '--list', '--local']);
  const [, promisor, older] =
    /^remote\.(.+)\.promisor=true$|^extensions\.partialclone=(.+)$/m.exec(settings) ?? [];
  const remote = promisor ?? older;
  if (!remote) return;
  const objects = await git(repository, ['rev-list', '--objects', '--no-walk', '--missing=print', commit]);
  const absent = new Set(objects.match(/(?<=^\?)\w+/gm));
  const wanted = ids.filter((id) => absent.has(id));
  if (wanted.length === 0) return;
  const fetch = [
    'fetch',
    '--no-tags',
    '--no-write-fetch-head',
    '--recurse-submodules=no',
    '--filter=blob:none',
  ];
  await git(repository, ['-c', 'fetch.negotiationAlgorithm=noop', ...fetch, '--stdin', '--', remote], {
    input: `${wanted.join('\n')}\n`,
  });
}
