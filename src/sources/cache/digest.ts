import type * as Crypto from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dependencies } from '../../../package.json';
import type { FileSettings } from '../../engine/file-settings';
import { numberIn } from './table';

/** The bundler fills this in with a digest of the source. */
declare const SOURCE_DIGEST: string;

let build: string | undefined;
const settingsKeys = new WeakMap<FileSettings, number>();

export function digestOf(...parts: (string | Uint8Array)[]): string {
  const hash = (require('node:crypto') as typeof Crypto).createHash('sha1');
  for (const part of parts) hash.update(part);
  return hash.digest('hex');
}

/** Stands for all the code that makes a result: ours, our packages' and Node's tables of characters. */
export function buildDigest(): string {
  build ??= digestOf(
    SOURCE_DIGEST,
    process.versions.unicode ?? '',
    Object.keys(dependencies).map(versionOf).join(),
  );
  return build;
}

function versionOf(name: string): string | undefined {
  for (const folder of require.resolve.paths(name) ?? []) {
    try {
      return /"version": *"(.*?)"/.exec(readFileSync(join(folder, name, 'package.json'), 'utf8'))?.[1];
    } catch {
      // It may be further up.
    }
  }
  return undefined;
}

export function settingsKey(settings: FileSettings): number {
  const key = settingsKeys.get(settings) ?? numberIn(digestOf(JSON.stringify(settings)));
  if (!settingsKeys.has(settings)) settingsKeys.set(settings, key);
  return key;
}
