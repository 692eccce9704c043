/** The code around a message's references. A catalog may come from anyone, so it can name only the project's sources. */
import { realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { placeOf } from '../../catalog/references';
import { extensionOf, layersOf, parseLanguageChoice } from '../../engine/languages/layers';
import { templateFor } from '../../locales/folder';
import { decode } from '../../system/decode';
import { git } from '../../system/git/run';
import { pathFrom } from '../../system/paths';
import { readBytes } from '../../system/read';
import type { Snippet } from '../api';
import type { Place } from '../project/document';
import type { Project } from '../project/project';

const [AROUND, MOST_SNIPPETS, LONGEST_LINE, LARGEST_FILE] = [3, 10, 300, 4 * 1024 * 1024];
/** Code and templates that have no language here unless one is named. Data files such as `.yml` may hold secrets. */
const OTHER_SOURCES =
  /^\.(?:html?|jade|tpl|liquid|coffee|rabl|exs?|h?eex|c|cc|cpp|h|cs|go|java|kt|lua|rs|vala)$/;
const HIDDEN = /(?:^|\/)(?:\.|node_modules\/)/;

export function snippets(project: Project, place: Place, references: readonly string[]): Promise<Snippet[]> {
  return Promise.all(
    references.slice(0, MOST_SNIPPETS).map(async (reference) => {
      const { file, line } = placeOf(reference);
      const path = line > 0 ? await sourceAt(file, project, place) : undefined;
      const first = Math.max(1, line - AROUND);
      const all = path ? decode(readBytes(path, file)).text.replace(/\n$/, '').split('\n') : [];
      const lines = line <= all.length ? all.slice(first - 1, line + AROUND) : [];
      return {
        reference,
        line,
        first,
        lines: lines.map((text) => text.slice(0, LONGEST_LINE).toWellFormed()),
      };
    }),
  );
}

async function sourceAt(file: string, project: Project, place: Place): Promise<string | undefined> {
  const { root, repository } = project;
  const { settings } = place.folder;
  const template = templateFor(place.file, place.folder);
  // Among files with keys, the reference is the source language's file.
  const own = !place.folder.isBilingual && place.folder.whole.templates.find(({ name }) => name === file);
  if (own) return own.path;
  const upFrom = (folder: string): string[] =>
    dirname(folder) === folder ? [] : [folder, ...upFrom(dirname(folder))];
  const bases = [
    settings.referencesRelativeTo,
    template && dirname(template.path),
    ...upFrom(place.folder.path),
    root,
  ];
  const choices = (settings.language ?? [])
    .map(parseLanguageChoice)
    .filter(({ extension }) => !/^(?:|\.ya?ml|\.json)$/.test(extension));
  const isSource = (path: string) =>
    !HIDDEN.test(pathFrom(root, path)) &&
    path.startsWith(root) &&
    (!!layersOf(path, choices) || OTHER_SOURCES.test(extensionOf(path)));
  const path = bases.flatMap((base) => (base && realFile(resolve(base, file))) || []).find(isSource);
  const isIgnored =
    path &&
    repository &&
    (await git(repository, ['check-ignore', '--quiet', '--', path]).then(
      () => true,
      () => false,
    ));
  return isIgnored ? undefined : path;
}

/** Links are followed first, so that none leads out of the project. */
function realFile(path: string): string | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= LARGEST_FILE ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}
