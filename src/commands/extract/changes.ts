import { readdirSync } from 'node:fs';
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

/** Where the templates that exist are read: on the disk, or in a commit. Each method throws `Failure`. */
export interface Outputs {
  read(path: string): Promise<Buffer | undefined>;
  namesIn(folder: string): Promise<string[]>;
}

export function filesOnDisk(cwd: string): Outputs {
  return {
    read: async (path) => currentBytes(path, pathFrom(cwd, path)),
    namesIn: async (folder) => filesIn(folder, cwd),
  };
}

/** Compares the output folder with the templates. A checkout's CRLF is no difference. Throws `Failure`. */
export async function changesIn(
  folder: string,
  templates: readonly Template[],
  outputs: Outputs,
  cwd: string,
): Promise<Change[]> {
  const look = async (fileName: string, template?: Template): Promise<Change> => {
    const path = join(folder, fileName);
    return { path, name: pathFrom(cwd, path), current: await outputs.read(path), template };
  };
  const listed = (await outputs.namesIn(folder)).filter((name) => name.endsWith(EXTENSION)).sort();
  const wanted = await Promise.all(templates.map((template) => look(fileNameOf(template), template)));
  const inUse = templates.map(fileNameOf);
  // Where letter case does not matter, `Mail.pot` may be the file of the domain `mail`.
  const aliased = inUse
    .filter((name, at) => !listed.includes(name) && wanted[at]?.current)
    .map((name) => name.toLowerCase());
  const unused = listed.filter((name) => !inUse.includes(name) && !aliased.includes(name.toLowerCase()));
  const others = await Promise.all(unused.map((name) => look(name)));
  return [
    ...wanted.filter((change) => !holds(change.current, change.template?.bytes)),
    ...others.filter((change) => isOwnTemplate(normalised(String(change.current)))),
  ];
}

function holds(current: Buffer | undefined, wanted: Uint8Array | undefined): boolean {
  return !!current && !!wanted && (current.equals(wanted) || withLf(current).equals(wanted));
}

/** The file without the CRLF that a checkout may have given it. */
export function withLf(bytes: Buffer): Buffer {
  return bytes.includes('\r') ? Buffer.from(normalised(bytes.toString())) : bytes;
}

function filesIn(folder: string, cwd: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.flatMap((entry) => (entry.isFile() ? [entry.name] : []));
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
