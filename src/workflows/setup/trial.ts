/** Tries a configuration on the repository, or on a few of its files. */

import { posix } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { extractBytes } from '../../engine/extract-file';
import type { Extraction, Message, SuspectedMessage } from '../../engine/extraction';
import type { FileOptions, Options } from '../../options/options';
import type { Settings } from '../../options/settings';
import { mergeOptions, settingsOf } from '../../options/settings';
import type { FileConfig } from '../../sources/file-config';
import { fileConfigLookup } from '../../sources/file-config';
import { messagesOfScan, scanContextsFor } from '../../sources/read-sources';
import type { ScanContext, TreeScan } from '../../sources/scan';
import { scanTree } from '../../sources/scan';
import { isBelow, relativeTo } from '../../system/paths';
import type { Repo } from './repository';

/** The options that say how files are read. */
export type ReadOptions = Pick<Options, keyof FileOptions | 'overrides'>;

export interface TriedFile {
  readonly path: string;
  readonly messages: readonly Message[];
  readonly error: Diagnostic | undefined;
  /** It has no language. */
  readonly isUnread: boolean;
  /** It has not been read. */
  readonly isBundle?: true;
  readonly suspected: SuspectedMessage | undefined;
}

function settingsIn(repo: Repo, options: Options): Settings {
  return settingsOf('extract', [{ options: { ...options, cache: false }, base: repo.root }], repo.root);
}

const trials = new WeakMap<Repo, Map<string, Promise<TriedFile[]>>>();

/** Every file below a folder that could hold messages. A trial of a folder above it serves too. */
export async function tryOn(repo: Repo, folder: string, options: ReadOptions): Promise<TriedFile[]> {
  const known = trials.get(repo) ?? new Map<string, Promise<TriedFile[]>>();
  const prefix = `${JSON.stringify(options)}\0`;
  const key =
    [...known.keys()].find((one) => one.startsWith(prefix) && isBelow(one.slice(prefix.length), folder)) ??
    prefix + folder;
  trials.set(repo, known.set(key, known.get(key) ?? scanned(repo, folder, options)));
  return ((await known.get(key)) ?? []).filter(({ path }) => isBelow(folder, path));
}

async function scanned(repo: Repo, folder: string, options: ReadOptions): Promise<TriedFile[]> {
  const fromRoot = relativeTo(repo.root);
  const [usual] = scanContextsFor(
    settingsIn(repo, { ...options, path: [posix.join(repo.root, folder)] }),
    repo,
  ) as [ScanContext];
  const context: ScanContext = {
    ...usual,
    configOf: (path, foundBy) =>
      repo.bundles.has(fromRoot(path)) ? undefined : usual.configOf(path, foundBy),
  };
  const [scan] = (await scanTree(repo.tree, [context])) as [TreeScan];
  const messages = new Map(
    messagesOfScan(scan, context).sources.map(({ file, messages }) => [file, messages]),
  );
  const unread = {
    messages: [],
    error: undefined,
    isUnread: false,
    suspected: undefined,
    isBundle: true,
  } as const;
  return [
    ...scan.files.map(({ path, config, holds }) =>
      triedFile(fromRoot(path), config, holds as Extraction, messages.get(fromRoot(path))),
    ),
    ...[...repo.bundles].map((path) => ({ ...unread, path })),
  ];
}

/** A few files, on this thread. */
export function tryOnFiles(repo: Repo, paths: readonly string[], options: ReadOptions): TriedFile[] {
  const configOf = fileConfigLookup(settingsIn(repo, options));
  return paths.flatMap((path) => {
    const config = configOf(posix.join(repo.root, path));
    return config ? triedFile(path, config, extractBytes(repo.bytesOf(path), config.settings)) : [];
  });
}

function triedFile(
  path: string,
  { settings }: FileConfig,
  found: Extraction,
  messages = found.messages,
): TriedFile {
  const error = found.diagnostics.find(({ severity }) => severity === 'error');
  return {
    path,
    messages,
    error,
    isUnread: !!settings.searchAs && !found.isScript,
    suspected: found.suspected,
  };
}

export function withOptions(options: ReadOptions, ...more: readonly ReadOptions[]): ReadOptions {
  const overrides = [options, ...more].flatMap((one) => one.overrides ?? []);
  const merged = Object.entries({ ...mergeOptions([options, ...more]), overrides });
  return Object.fromEntries(
    merged.flatMap(([key, value]): [string, unknown][] =>
      !Array.isArray(value) ? [[key, value]] : value.length > 0 ? [[key, [...new Set<unknown>(value)]]] : [],
    ),
  );
}
