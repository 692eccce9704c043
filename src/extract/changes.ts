import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isOwnTemplate } from '../catalog/header';
import { errorCode, systemFailure } from '../diagnostics/system-failure';
import { normalised } from '../files/decode';
import { pathFrom } from '../files/paths';
import { currentBytes, writeAll } from '../files/write';
import type { Catalog } from './catalogs';

/** A file in the output folder that is not as the sources would have it. */
export interface Change {
  readonly path: string;
  readonly name: string;
  /** What it holds, if it exists. */
  readonly current: Buffer | undefined;
  /** What it should hold, unless its domain is gone. */
  readonly catalog: Catalog | undefined;
}

const EXTENSION = '.pot';

/** Compares the output folder with the catalogs. A checkout's CRLF is no difference. Throws `Failure`. */
export function changesIn(folder: string, catalogs: readonly Catalog[], cwd: string): Change[] {
  const look = (fileName: string, catalog?: Catalog): Change => {
    const path = join(folder, fileName);
    const name = pathFrom(cwd, path);
    return { path, name, current: currentBytes(path, name), catalog };
  };
  // Where letter case does not matter, `Mail.pot` may be the file of the domain `mail`.
  const inUse = new Set(catalogs.map(({ domain }) => `${domain}${EXTENSION}`.toLowerCase()));
  const wanted = catalogs.map((catalog) => look(`${catalog.domain}${EXTENSION}`, catalog));
  const others = templatesIn(folder, cwd).filter((name) => !inUse.has(name.toLowerCase()));
  return [
    ...wanted.filter((change) => !holds(change.current, change.catalog?.text ?? '')),
    ...others.map((name) => look(name)).filter((change) => isOwnTemplate(normalised(String(change.current)))),
  ];
}

function holds(bytes: Buffer | undefined, text: string): boolean {
  if (!bytes) return false;
  return bytes.includes('\r') ? normalised(bytes.toString()) === text : bytes.equals(Buffer.from(text));
}

function templatesIn(folder: string, cwd: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries
      .flatMap((entry) => (entry.isFile() && entry.name.endsWith(EXTENSION) ? [entry.name] : []))
      .sort();
  } catch (thrown) {
    if (errorCode(thrown) === 'ENOENT') return [];
    throw systemFailure('write', pathFrom(cwd, folder), thrown);
  }
}

/** Throws `Failure`. */
export function applyChanges(changes: readonly Change[]): void {
  writeAll(
    changes.flatMap(({ path, name, catalog }) => (catalog ? [{ path, name, content: catalog.text }] : [])),
  );
  for (const { path, name } of changes.filter(({ catalog }) => !catalog)) {
    try {
      rmSync(path);
    } catch (thrown) {
      throw systemFailure('delete', name, thrown);
    }
  }
}
