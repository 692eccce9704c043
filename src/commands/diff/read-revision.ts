import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, join, parse, relative, resolve } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { systemFailure } from '../../diagnostics/system-failure';
import { baseOf, type Settings, settingsOf } from '../../options/settings';
import { interestIn, type Reading, readSources } from '../../sources/read-sources';
import { commitOf, topOfRepository } from '../../system/git';
import { slashed } from '../../system/paths';
import { copyRevision } from './snapshot';

/**
 * Reads the sources as a revision has them, from a temporary copy. Today's settings apply: the
 * revision's own configuration may be a script, and is not run. Throws `Failure`.
 */
export async function readRevision(ref: string, settings: Settings): Promise<Reading> {
  const top = topOfRepository(settings.cwd);
  const commit = commitOf(ref, top);
  // git names the top by its real path.
  const realCwd = realpathSync(settings.cwd);
  const real = moved(settings, (path) => resolve(realCwd, relative(settings.cwd, path)));
  const isSource = interestIn(real);

  const folder = temporaryFolder();
  try {
    // The copy repeats whole paths, so that every relative path and glob means the same in it.
    const copyOf = (path: string) => join(folder, path.slice(parse(path).root.length));
    const diagnostics: Diagnostic[] = [];
    const gone = namedPaths(real).filter((path) => !existsSync(path));
    copyRevision(commit, top, { copyOf, wants: (path) => isSource(slashed(path)), gone, diagnostics });
    const reading = await readSources(moved(real, copyOf));
    // A message may quote an absolute glob, which was moved with the rest.
    for (const one of reading.diagnostics)
      diagnostics.push({ ...one, message: one.message.replace(folder, '') });
    return { ...reading, diagnostics };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function namedPaths(settings: Settings): string[] {
  const { path = [], files = [] } = settings;
  return [...path, ...files].map((name) => resolve(baseOf('files', settings), name));
}

/** The same settings for the same tree in another place. */
function moved({ layers, cwd }: Settings, move: (path: string) => string): Settings {
  const movedLayers = layers.map(({ base, options }) => ({
    base: move(base),
    options: {
      ...options,
      path: options.path?.map(move),
      files: options.files?.map((file) => (isAbsolute(file) ? move(file) : file)),
    },
  }));
  return forComparing(settingsOf(movedLayers, move(cwd)));
}

/** References start from the current folder. There is no cache, as that may lie in the working tree. */
export function forComparing(settings: Settings): Settings {
  return { ...settings, referencesRelativeTo: settings.cwd, addLocation: 'full', cache: false };
}

function temporaryFolder(): string {
  try {
    return realpathSync(mkdtempSync(join(tmpdir(), 'potsmith-diff-')));
  } catch (thrown) {
    throw systemFailure('write', tmpdir(), thrown);
  }
}
