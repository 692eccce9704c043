import { type Diagnostic, diagnosticOf } from '../diagnostics/diagnostic';
import { failed } from '../engine/extract-source';
import { type Extraction, NOTHING } from '../engine/extraction';
import type { Settings } from '../options/settings';
import { blobsOf } from '../system/git/blobs';
import type { Store } from '../system/git/repository';
import type { FileCache } from './cache/file-cache';
import { findFiles } from './finding/find';
import { type OnProgress, Pool } from './pool/pool';
import { extractionOf } from './pool/task';
import type { Treatment, TreatmentLookup } from './treatment';
import type { Tree } from './trees/tree';

/** How the command line follows a run. */
export interface Observer {
  readonly onProgress?: OnProgress | undefined;
  readonly onFolder?: ((folder: string) => void) | undefined;
}

/** What the surveys of one run share. */
export interface Surveyor extends Observer {
  readonly settings: Settings;
  readonly treatmentOf: TreatmentLookup;
  readonly cache: FileCache | undefined;
}

export interface Surveyed {
  readonly path: string;
  readonly treatment: Treatment;
  readonly store: Store | undefined;
  /** The id of its content, if that and the treatment decide what it holds. */
  id: string | undefined;
  /** What it holds, or the cache's row for that: unpacking a row is left until it is needed. */
  holds: Extraction | number;
  /** A later survey found the same file in its own tree. */
  isShared: boolean;
}

export interface Survey {
  readonly files: readonly Surveyed[];
  readonly diagnostics: readonly Diagnostic[];
}

const NEAR = 64;

/** Finds a tree's files, and reads those that neither the cache nor an earlier survey of another tree has. */
export async function surveyOf(tree: Tree, surveyor: Surveyor, earlier?: Survey): Promise<Survey> {
  const { settings, treatmentOf, cache, onFolder, onProgress } = surveyor;
  const twinOf = earlier && twinLookup(earlier.files);
  const pool = new Pool(settings.jobs, cache?.table);
  const [files, queued]: [Surveyed[], Surveyed[]] = [[], []];
  const stored = new Map<Store, Surveyed[]>();

  const diagnostics = await findFiles(settings, tree, {
    onFolder,
    onFile(path, { id, store, target }, met) {
      const treatment = treatmentOf(path, met);
      if (!treatment) return false;
      const twin = id ? twinOf?.(path) : undefined;
      if (twin && twin.id === id && twin.treatment === treatment) {
        twin.isShared = true;
        files.push(twin);
        return true;
      }
      const row = id === undefined ? undefined : cache?.find(id, treatment.settings);
      const file = { path, treatment, store, id, holds: row ?? NOTHING, isShared: false };
      files.push(file);
      if (row !== undefined) return true;
      if (store) (stored.get(store) ?? stored.set(store, []).get(store))?.push(file);
      else {
        queued.push(file);
        pool.add({ path: target ?? path, settings: treatment.settings, id });
      }
      return true;
    },
  });
  for (const [store, some] of stored) await queueBlobs(some, store, pool, queued);

  for (const [index, result] of (await pool.finish(onProgress)).entries()) {
    const file = queued[index] as Surveyed;
    const { id } = result;
    const row = id === undefined ? undefined : cache?.find(id, file.treatment.settings);
    file.holds = row ?? extractionOf(result);
    if (cache) file.id = id;
    if (id !== undefined && row === undefined) cache?.add(id, file.treatment.settings, extractionOf(result));
  }
  return { files, diagnostics };
}

/** Two trees list their files in nearly the same order, so the next few are tried before all are indexed. */
function twinLookup(files: readonly Surveyed[]): (path: string) => Surveyed | undefined {
  let [next, misses] = [0, 0];
  let places: Map<string, number> | undefined;
  return (path) => {
    let at = next;
    while (at < next + NEAR && files[at]?.path !== path) at++;
    if (at === next + NEAR) {
      if (++misses > NEAR) places ??= new Map(files.map((file, index) => [file.path, index]));
      at = places?.get(path) ?? -1;
    }
    if (at !== -1) next = at + 1;
    return files[at];
  };
}

async function queueBlobs(
  files: readonly Surveyed[],
  store: Store,
  pool: Pool,
  queued: Surveyed[],
): Promise<void> {
  let next = 0;
  try {
    for await (const bytes of blobsOf(
      files.map(({ id = '' }) => id),
      store,
    )) {
      const file = files[next++] as Surveyed;
      queued.push(file);
      pool.add({ path: file.path, settings: file.treatment.settings, id: file.id, bytes });
      // Working holds git back, so that only a few blobs are in memory at a time.
      pool.catchUp();
    }
  } catch (thrown) {
    for (const file of files.slice(next)) file.id = undefined;
    (files[next] ?? (files[0] as Surveyed)).holds = failed(diagnosticOf(thrown));
  }
}
