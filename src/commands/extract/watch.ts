import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Outcome } from '../../diagnostics/diagnostic';
import { languageOfScript } from '../../engine/languages/sniffing';
import { projectsOf } from '../../options/projects';
import type { Settings } from '../../options/settings';
import { fileConfigLookup } from '../../sources/file-config';
import { findFiles } from '../../sources/finding/find';
import { workingTree } from '../../sources/trees/working-tree';
import { slashed } from '../../system/paths';
import { borrowBytes } from '../../system/read';
import { repeatOnChange } from '../../system/watch';
import type { ExtractRun } from './catalogs';
import { extractWith } from './extract';

const SHAPES_THE_RUN = /\/(?:\.gitignore|package\.json|potsmith\.config\.\w+)$/;

/** Extracts now, and again after each change. Every round is a full run, made quick by the cache, so it cannot drift from one. */
export function watch(
  currentSettings: () => Promise<Settings>,
  onRound: (outcome: ExtractRun | Outcome) => void,
): Promise<never> {
  return repeatOnChange(async (onFolder, setTest) => {
    const settings = await currentSettings();
    const isInput = await watchSources(settings, onFolder);
    setTest(isInput);
    const run = await extractWith(settings, { onFolder });
    setTest((path) => isInput(path) || isSpoiltOutput(path, run));
    for (const { path } of run.templates) if (path) onFolder(dirname(path));
    onRound(run);
  }, onRound);
}

/** Has each folder of the sources and the configuration watched, and gives a test of the files that matter there. */
export async function watchSources(
  whole: Settings,
  onFolder: (folder: string) => void,
): Promise<(path: string) => boolean> {
  for (const folder of [whole.cwd, dirname(whole.configFile ?? join(whole.cwd, 'none'))]) onFolder(folder);
  const projects = projectsOf(whole);
  // git does not know of a folder until there is a file in it.
  for (const settings of projects)
    await findFiles(settings, workingTree(settings, false), { onFolder, onFile: () => false });
  const tests = projects.map(sourceTest);
  return (path) =>
    tests.some((isSource) => isSource(path)) ||
    SHAPES_THE_RUN.test(path) ||
    path === slashed(whole.configFile ?? '');
}

/** A file with no language starts no round unless it is a script: it may be where this command's output goes. */
function sourceTest(settings: Settings): (path: string) => boolean {
  const configOf = fileConfigLookup(settings);
  const isScript = (path: string) => {
    try {
      return statSync(path).isFile() && !!languageOfScript(borrowBytes(path, path, () => true));
    } catch {
      return true;
    }
  };
  return (path) => {
    const { searchAs, mayBeScript } = configOf(path)?.settings ?? { searchAs: 'prose' };
    return !searchAs || (!!mayBeScript && isScript(path));
  };
}

/** Whether a path is a template's, and no longer holds what the run made of it. */
function isSpoiltOutput(path: string, { templates }: ExtractRun): boolean {
  const template = templates.find((one) => one.path === path && path.endsWith('.pot'));
  try {
    return template !== undefined && !readFileSync(path).equals(template.bytes);
  } catch {
    return true;
  }
}
