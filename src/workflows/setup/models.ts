/** The project's own catalogs, which say what a right configuration has to find. */

import { statSync } from 'node:fs';
import { posix } from 'node:path';
import type { Entry } from '../../catalog/entry';
import { isHeader, keyOf } from '../../catalog/entry';
import { groupedBy } from '../../catalog/grouped';
import { placeOf } from '../../catalog/references';
import { isMessage } from '../../catalog/state';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { attempt } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { readPo } from '../../formats/po/read';
import { findFolders } from '../../locales/finding/find';
import type { CatalogFile, TranslationFile } from '../../locales/folder';
import { sourceCatalogsIn } from '../../locales/select';
import { settingsOf } from '../../options/settings';
import { UNRELATED } from '../../sources/frameworks';
import { onceEach } from '../../system/once';
import { isBelow } from '../../system/paths';
import type { Repo } from './repository';
import { sampleOf } from './repository';

/** A template, or else a translation that stands in for one. */
export interface Model {
  readonly path: string;
  readonly domain: string;
  readonly header: Entry | undefined;
  readonly messages: readonly Entry[];
  /** The folder of its translations, and their locales. */
  readonly folder: string;
  readonly locales: readonly string[];
  /** Its own, if it is a `.po` file. */
  readonly locale: string | undefined;
  /** The folder that its references start from, if they lead anywhere. */
  readonly base: string | undefined;
  /** The files that a message's references lead to. */
  filesOf(message: Entry): string[];
}

export function modelsIn(repo: Repo): Model[] {
  const settings = settingsOf('merge', [{ options: {}, base: repo.root }], repo.root);
  const catalogs = repo.paths.filter(
    (path) => /\.pot?$/.test(path) && !UNRELATED.test(posix.dirname(`/${path}`)),
  );
  const seen = new Set<string>();
  const models: Model[] = [];
  // A translation leads to its template, which may lie elsewhere.
  for (const path of catalogs.toSorted((a, b) => +a.endsWith('.pot') - +b.endsWith('.pot'))) {
    if (seen.has(path)) continue;
    const [folder] = attempt(() => findFolders([posix.join(repo.root, path)], settings, []), []) ?? [];
    const { templates = [], translations = [] } = folder?.whole ?? {};
    const fresh = templates.filter(({ name }) => !seen.has(name));
    for (const { name } of [...templates, ...translations]) seen.add(name);
    const domains = new Set([...fresh, ...translations].map(({ domain }) => domain));
    for (const domain of folder ? domains : []) {
      const own = translations.filter((file) => file.domain === domain);
      const choices = [
        ...fresh.filter((file) => file.domain === domain),
        ...(folder ? sourceCatalogsIn(folder) : []).filter((file) => own.includes(file as TranslationFile)),
        ...largestFirst(own),
      ];
      const model = firstReadable(choices, repo);
      const isClaimed = templates.some((file) => file.domain === domain && !fresh.includes(file));
      if (model && !isClaimed)
        models.push({
          ...model,
          domain,
          folder: folder?.name ?? '.',
          locales: own.map(({ locale }) => locale),
        });
    }
  }
  return withoutStrays(models);
}

function largestFirst(files: readonly TranslationFile[]): TranslationFile[] {
  const sizeOf = ({ path }: CatalogFile) => statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  return files.toSorted((a, b) => sizeOf(b) - sizeOf(a));
}

/** A damaged template still says where the template goes. Its messages are then taken from a translation. */
export function firstReadable(
  files: readonly { readonly name: string; readonly locale?: string | undefined }[],
  repo: Repo,
) {
  const [first] = files;
  for (const { name } of files.slice(0, 3)) {
    const faults: Diagnostic[] = [];
    const entries = attempt(() => readPo(repo.bytesOf(name), name).entries, faults) ?? [];
    repo.diagnostics.push(...faults.map((fault) => ({ ...fault, severity: 'warning' as const })));
    const messages = entries.filter(isMessage);
    if (!first || messages.length === 0) continue;
    const locale = first.name.endsWith('.po') ? (first.locale ?? 'C') : undefined;
    return {
      path: first.name,
      locale,
      header: entries.find(isHeader),
      messages,
      ...referencesOf(messages, first.name, repo),
    };
  }
  return undefined;
}

/** Translations that lie apart from their template, or have another name than it, are still its translations. */
function withoutStrays(models: readonly Model[]): Model[] {
  const templates = new Map(
    models.filter(({ locale }) => locale === undefined).map((model) => [model, model]),
  );
  const others = models.filter((model) => {
    if (templates.has(model)) return false;
    const keys = new Set(model.messages.map(keyOf));
    const hasMost = ({ path, messages }: Model) =>
      isBelow(posix.dirname(posix.dirname(path)), model.path) &&
      messages.filter((one) => keys.has(keyOf(one))).length > keys.size / 3;
    const template = [...templates.keys()].find(hasMost);
    if (template?.locales.length === 0 && template.domain === model.domain)
      templates.set(template, { ...template, folder: model.folder, locales: model.locales });
    return !template;
  });
  return [...templates.values(), ...others].sort((a, b) => compareText(a.path, b.path));
}

const byName = new WeakMap<Repo, Map<string, string[]>>();

/** References may start from any folder, or from a place on somebody else's machine. */
function referencesOf(messages: readonly Entry[], path: string, repo: Repo): Pick<Model, 'base' | 'filesOf'> {
  const namesakes = byName.get(repo) ?? groupedBy(repo.paths, (one) => posix.basename(one));
  byName.set(repo, namesakes);
  const fileIn = (reference: string) => placeOf(reference).file.replaceAll('\\', '/');
  const candidatesFor = (file: string) => namesakes.get(posix.basename(file)) ?? [];
  const files = sampleOf([...new Set(messages.flatMap(({ references }) => references.map(fileIn)))], 200);

  const above = (folder: string): string[] =>
    folder === '.' ? [folder] : [folder, ...above(posix.dirname(folder))];
  const elsewhere = files
    .slice(0, 20)
    .flatMap((file) =>
      candidatesFor(file).flatMap((one) => (one.endsWith(`/${file}`) ? one.slice(0, -file.length - 1) : [])),
    );
  const ranked = [...new Set([...above(posix.dirname(path)), ...elsewhere])].map((folder) => ({
    folder,
    count: files.filter((file) => candidatesFor(file).includes(posix.join(folder, file))).length,
  }));
  const [best] = ranked.sort((a, b) => b.count - a.count);
  const base = best && best.count > files.length / 4 ? best.folder : undefined;

  const resolved = onceEach((file: string) => {
    const exact = base === undefined ? undefined : posix.join(base, file);
    if (exact && candidatesFor(file).includes(exact)) return exact;
    const tail = `/${file.split('/').slice(-2).join('/')}`;
    const [only, other] = candidatesFor(file).filter((one) => `/${one}`.endsWith(tail));
    return other || base !== undefined ? undefined : only;
  });
  return {
    base,
    filesOf: ({ references }) => [...new Set(references.flatMap((one) => resolved(fileIn(one)) ?? []))],
  };
}
