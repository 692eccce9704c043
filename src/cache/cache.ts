import { type Extraction, type FileSettings, NOTHING } from '../engine/message';
import type { Settings } from '../options/settings';
import { extractionOf, type Result, type Task, UNCHANGED } from '../pool/task';
import { cacheFileFor, loadCacheFile, saveCacheFile } from './cache-file';

/** `settings` is an index into the stored settings. An empty extraction is left out. */
type FileRecord = readonly [path: string, settings: number, stamp: string, extraction?: Extraction];

interface Stored {
  /** Each distinct `FileSettings`, as JSON. */
  readonly settings: string[];
  readonly files: readonly FileRecord[];
}

/** With fewer new results than this share, reading those files again is quicker than saving the cache. */
const WORTH_SAVING = 1 / 200;

/** The last run's extractions, each good for one state of a file and one set of settings. */
export class Cache {
  readonly #file: string;
  readonly #stored: Stored | undefined;
  readonly #settings: string[];
  readonly #records = new Map<string, FileRecord>();
  readonly #indexes = new Map<FileSettings, number>();

  constructor(settings: Settings) {
    this.#file = cacheFileFor(settings);
    this.#stored = loadCacheFile(this.#file) as Stored | undefined;
    this.#settings = this.#stored?.settings ?? [];
    for (const record of this.#stored?.files ?? []) this.#records.set(record[0], record);
  }

  /** What a task for this file is to compare the file's stamp with. */
  knownStamp(path: string, settings: FileSettings): string {
    const record = this.#records.get(path);
    return record?.[1] === this.#indexOf(settings) ? record[2] : '';
  }

  /** Each task's extraction, from its result or from the last run. Stores them, if enough are new. */
  settle(tasks: readonly Task[], results: readonly Result[]): Extraction[] {
    const files: FileRecord[] = [];
    let news = 0;
    const extractions = tasks.map(({ path, settings }, index) => {
      const result = results[index];
      const record = result === UNCHANGED ? this.#records.get(path) : this.#recordOf(path, settings, result);
      if (record) files.push(record);
      if (record && result !== UNCHANGED) news++;
      return result === UNCHANGED ? (record?.[3] ?? NOTHING) : extractionOf(result);
    });
    if (this.#stored ? news > tasks.length * WORTH_SAVING : tasks.length > 0)
      saveCacheFile(this.#file, { settings: this.#settings, files } satisfies Stored);
    return extractions;
  }

  #recordOf(path: string, settings: FileSettings, result: Result | undefined): FileRecord | undefined {
    if (!result || result.stamp === undefined) return undefined;
    const { stamp, extraction } = result;
    // An error may come from the moment, such as a lack of permission, so it is looked at afresh.
    if (extraction?.diagnostics.some(({ severity }) => severity === 'error')) return undefined;
    return extraction
      ? [path, this.#indexOf(settings), stamp, extraction]
      : [path, this.#indexOf(settings), stamp];
  }

  #indexOf(settings: FileSettings): number {
    let index = this.#indexes.get(settings);
    if (index === undefined) {
      const json = JSON.stringify(settings);
      index = this.#settings.includes(json) ? this.#settings.indexOf(json) : this.#settings.push(json) - 1;
      this.#indexes.set(settings, index);
    }
    return index;
  }
}
