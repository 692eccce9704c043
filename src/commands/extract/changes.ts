import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isOwnTemplate } from '../../catalog/header';
import { errorCode, systemFailure } from '../../diagnostics/system-failure';
import { normalised } from '../../system/decode';
import { pathFrom } from '../../system/paths';
import { currentBytes } from '../../system/read';
import { clearLeftovers } from '../../system/writing/leftovers';
import { type Writing, writeAll } from '../../system/writing/write';
import type { Template } from './catalogs';

/** A file in the output folder that is not as the sources would have it. */
export interface Change {
  readonly path: string;
  readonly name: string;
  /** What it holds, if it exists. */
  readonly current: Buffer | undefined;
  /** What it should hold, unless its domain is gone. */
  readonly template: Template | undefined;
}

const EXTENSION = '.pot';

export function fileNameOf({ domain }: Template): string {
  return `${domain}${EXTENSION}`;
}

/** Compares the output folder with the templates. A checkout's CRLF is no difference. Throws `Failure`. */
export function changesIn(folder: string, templates: readonly Template[], cwd: string): Change[] {
  const look = (fileName: string, template?: Template): Change => {
    const path = join(folder, fileName);
    const name = pathFrom(cwd, path);
    return { path, name, current: currentBytes(path, name), template };
  };
  const listed = potFilesIn(folder, cwd);
  const inUse = templates.map(fileNameOf);
  // Where letter case does not matter, `Mail.pot` may be the file of the domain `mail`.
  const aliased = inUse
    .filter((name) => !listed.includes(name) && existsSync(join(folder, name)))
    .map((name) => name.toLowerCase());
  const wanted = templates.map((template) => look(fileNameOf(template), template));
  const others = listed.filter((name) => !inUse.includes(name) && !aliased.includes(name.toLowerCase()));
  return [
    ...wanted.filter((change) => !holds(change.current, change.template?.bytes)),
    ...others.map((name) => look(name)).filter((change) => isOwnTemplate(normalised(String(change.current)))),
  ];
}

function holds(current: Buffer | undefined, wanted: Uint8Array | undefined): boolean {
  return !!current && !!wanted && (current.equals(wanted) || withLf(current).equals(wanted));
}

/** The file without the CRLF that a checkout may have given it. */
export function withLf(bytes: Buffer): Buffer {
  return bytes.includes('\r') ? Buffer.from(normalised(bytes.toString())) : bytes;
}

function potFilesIn(folder: string, cwd: string): string[] {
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

export function applyChanges(changes: readonly Change[], folder: string): Promise<Writing> {
  if (changes.length === 0) clearLeftovers(folder);
  return writeAll(
    changes.map(({ path, name, current, template }) => ({
      path,
      name,
      was: current,
      content: template?.bytes,
    })),
  );
}
