import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isOwnTemplate } from '../../catalog/header';
import { errorCode, systemFailure } from '../../diagnostics/system-failure';
import type { Settings } from '../../options/settings';
import { normalised } from '../../system/decode';
import { pathFrom, slashed } from '../../system/paths';
import { currentBytes } from '../../system/read';
import type { Template } from './catalogs';
import type * as SourceCatalog from './source-catalog';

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

/** The templates with their files. Where a project keeps none, `sync` merges them as if they were there. */
export function placed(templates: readonly Template[], settings: Settings): Template[] {
  const { outputFolder, templateName = 'none', projectName: project } = settings;
  const pattern = templateName === 'none' ? `{domain}${EXTENSION}` : templateName;
  return templates.map((one) => ({
    ...one,
    project,
    path:
      outputFolder &&
      slashed(
        join(
          outputFolder,
          pattern.replaceAll('{domain}', () => one.domain),
        ),
      ),
  }));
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

/**
 * Compares the output folder with the templates. `inUse` has the files of all projects' templates. A checkout's
 * CRLF is no difference. Throws `Failure`.
 */
export async function changesIn(
  templates: readonly Template[],
  inUse: ReadonlySet<string>,
  outputs: Outputs,
  settings: Settings,
): Promise<Change[]> {
  const { outputFolder: folder = '', cwd, templateName, onlyDomain } = settings;
  const look = async (path: string, given?: Template): Promise<Change> => {
    const [name, current] = [pathFrom(cwd, path), await outputs.read(path)];
    const template =
      given && path.endsWith('.po')
        ? sourceCatalog().intoSourceCatalog(given, { path, name, bytes: current }, settings)
        : given;
    return { path, name, current, template };
  };
  const isWhole = templateName === undefined && onlyDomain === undefined;
  const names = isWhole ? (await outputs.namesIn(folder)).filter((name) => name.endsWith(EXTENSION)) : [];
  const listed = names.sort().map((name) => slashed(join(folder, name)));
  const wanted = await Promise.all(templates.map((template) => look(template.path ?? '', template)));
  // Where letter case does not matter, `Mail.pot` may be the file of the domain `mail`.
  const aliased = wanted
    .filter(({ path, current }) => !listed.includes(path) && current)
    .map(({ path }) => path.toLowerCase());
  const unused = listed.filter((path) => !inUse.has(path) && !aliased.includes(path.toLowerCase()));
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

function sourceCatalog(): typeof SourceCatalog {
  return require('./source-catalog');
}
