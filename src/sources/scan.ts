import { posix } from 'node:path';
import { LATEST } from '../../parsers/javascript/lingui/version';
import { type Diagnostic, diagnosticOf } from '../diagnostics/diagnostic';
import { failed } from '../engine/extract-source';
import { type Extraction, NOTHING } from '../engine/extraction';
import type { Settings } from '../options/settings';
import { blobsOf } from '../system/git/blobs';
import type { Store } from '../system/git/repository';
import type { FileCache } from './cache/file-cache';
import type { FileConfig, FileConfigLookup } from './file-config';
import { findFiles } from './finding/find';
import { linguiVersionLookup, withLinguiVersion } from './lingui-versions';
import { type OnProgress, Pool } from './pool/pool';
import { extractionOf } from './pool/task';
import { modelsBySchema, withModels } from './rails-models';
import type { Tree } from './trees/tree';

/** How the command line follows a run. */
export interface Observer {
  readonly onProgress?: OnProgress | undefined;
  readonly onFolder?: ((folder: string) => void) | undefined;
  /** Hears of each file, source or not. */
  readonly onPath?: ((path: string) => void) | undefined;
}

/** What the scans of one run share. */
export interface ScanContext extends Observer {
  readonly settings: Settings;
  readonly configOf: FileConfigLookup;
  readonly cache: FileCache | undefined;
}

export interface ScannedFile {
  readonly path: string;
  config: FileConfig;
  /** Where on the disk a link leads. */
  readonly target?: string | undefined;
  readonly store: Store | undefined;
  /** The id of its content, if that and the config decide what it holds. */
  id: string | undefined;
  /** What it holds, or the cache's row for that: unpacking a row is left until it is needed. */
  holds: Extraction | number;
  /** A later scan found the same file in its own tree. */
  isShared: boolean;
  /** What it holds does not follow from what the tree says of it: it changed as it was read, or no cache may keep it. */
  isFleeting?: boolean;
}

export interface TreeScan {
  readonly files: readonly ScannedFile[];
  readonly diagnostics: readonly Diagnostic[];
}

const NEAR = 64;

/**
 * Finds each project's files in a tree, and reads those that neither the cache nor an earlier scan of another
 * tree has. They share one pool of threads.
 */
export async function scanTree(
  tree: Tree,
  contexts: readonly ScanContext[],
  earlier: readonly TreeScan[] = [],
): Promise<TreeScan[]> {
  const [first] = contexts;
  if (!first) return [];
  const queue: Queue = {
    pool: new Pool(first.settings.jobs, first.cache?.table),
    queued: [],
    stored: new Map(),
  };
  const { pool, queued, stored } = queue;
  const scans: TreeScan[] = [];
  for (const [at, context] of contexts.entries())
    scans.push(await listProject(tree, context, queue, earlier[at]));
  for (const [store, some] of stored) await queueBlobs(some, store, pool, queued);
  await takeResults(pool, queued, first);
  await readLinguiFiles(
    scans.flatMap(({ files }) => files),
    tree,
    first,
  );
  return scans;
}

/** The files that are still to be read: those in the pool, in its order, and those that git has to give first. */
interface Queue {
  readonly pool: Pool;
  readonly queued: ScannedFile[];
  readonly stored: Map<Store, ScannedFile[]>;
}

async function listProject(
  tree: Tree,
  context: ScanContext,
  { pool, queued, stored }: Queue,
  earlier?: TreeScan,
): Promise<TreeScan> {
  const { settings, configOf, cache, onFolder, onPath } = context;
  const earlierFileAt = earlier && fileLookup(earlier.files);
  const files: ScannedFile[] = [];
  const models = await modelsBySchema(tree, settings, onFolder);

  const diagnostics = await findFiles(settings, tree, {
    onFolder,
    onFile(path, { id, store, target, isSpecial }, foundBy) {
      const usual = configOf(path, foundBy);
      onPath?.(path);
      if (!usual) return false;
      const classes = models.size > 0 && models.get(path);
      // A pipe cannot be read a second time.
      const own = isSpecial && usual.settings.asksVersion ? withLinguiVersion(usual, LATEST) : usual;
      const config = classes ? withModels(own, classes) : own;
      const same = id ? earlierFileAt?.(path) : undefined;
      if (same && same.id === id && same.config === config) {
        same.isShared = true;
        files.push(same);
        return true;
      }
      const row = id === undefined ? undefined : cache?.find(id, config.settings);
      const file = { path, config, store, target, id, holds: row ?? NOTHING, isShared: false };
      files.push(file);
      if (row !== undefined) return true;
      if (store) (stored.get(store) ?? stored.set(store, []).get(store))?.push(file);
      else {
        queued.push(file);
        pool.add({ path: target ?? path, settings: config.settings, id });
      }
      return true;
    },
  });
  return { files, diagnostics };
}

/** Reads the files that have turned out to need the version of Lingui, which other projects are not searched for. */
async function readLinguiFiles(
  files: readonly ScannedFile[],
  tree: Tree,
  context: ScanContext,
): Promise<void> {
  const { settings, cache, onFolder } = context;
  const asking = files.filter(({ holds }) =>
    typeof holds === 'number' ? cache?.asksVersion(holds) : holds.asksVersion,
  );
  if (asking.length === 0) return;
  const versionIn = linguiVersionLookup(tree, onFolder);
  for (const file of asking) {
    file.config = withLinguiVersion(file.config, await versionIn(posix.dirname(file.path)));
    file.holds = (file.id === undefined ? undefined : cache?.find(file.id, file.config.settings)) ?? NOTHING;
  }
  const unread = asking.filter(({ holds }) => holds === NOTHING);
  const pool = new Pool(settings.jobs, cache?.table);
  const queued = unread.filter(({ store }) => !store);
  for (const { path, target, config, id } of queued)
    pool.add({ path: target ?? path, settings: config.settings, id });
  for (const store of new Set(unread.flatMap((file) => file.store ?? [])))
    await queueBlobs(
      unread.filter((file) => file.store === store),
      store,
      pool,
      queued,
    );
  await takeResults(pool, queued, context);
}

async function takeResults(
  pool: Pool,
  queued: readonly ScannedFile[],
  { cache, onProgress }: ScanContext,
): Promise<void> {
  for (const [index, result] of (await pool.finish(onProgress)).entries()) {
    const file = queued[index] as ScannedFile;
    const { id } = result;
    const row = id === undefined ? undefined : cache?.find(id, file.config.settings);
    file.holds = row ?? extractionOf(result);
    file.isFleeting =
      id === undefined
        ? !!result.extraction || !!file.config.settings.dialect?.plugin
        : (file.id ?? id) !== id;
    if (cache) file.id = id;
    if (id !== undefined && row === undefined) cache?.add(id, file.config.settings, extractionOf(result));
  }
}

/** Two trees list their files in nearly the same order, so the next few are tried before all are indexed. */
function fileLookup(files: readonly ScannedFile[]): (path: string) => ScannedFile | undefined {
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
  files: readonly ScannedFile[],
  store: Store,
  pool: Pool,
  queued: ScannedFile[],
): Promise<void> {
  let next = 0;
  try {
    for await (const bytes of blobsOf(
      files.map(({ id = '' }) => id),
      store,
    )) {
      const file = files[next++] as ScannedFile;
      queued.push(file);
      pool.add({ path: file.path, settings: file.config.settings, id: file.id, bytes });
      // Working holds git back, so that only a few blobs are in memory at a time.
      pool.catchUp();
    }
  } catch (thrown) {
    for (const file of files.slice(next)) file.id = undefined;
    (files[next] ?? (files[0] as ScannedFile)).holds = failed(diagnosticOf(thrown));
  }
}
