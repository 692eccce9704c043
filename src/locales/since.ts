/** Compares a folder with what a commit had. */

import type { Entry } from '../catalog/entry';
import { sourcesOf } from '../catalog/entry';
import { hasText } from '../catalog/state';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/wording';
import { filesAt } from '../system/git/past-files';
import type { LocaleFolder } from './folder';
import { templateFor } from './folder';
import { FolderReader } from './reader';
import type { Translation, Unit } from './store/store';

export interface Since {
  /** The units that are new, or whose source text is. One whose translation is still the old one is fuzzy. */
  readonly changed: readonly Unit[];
  /** A warning for each of those. */
  readonly stale: readonly { readonly entry: Entry; readonly warning: Diagnostic }[];
}

/** Nothing without the option `since`. Both it and its result throw `Failure`. */
export async function comparisonFor(
  folder: LocaleFolder,
): Promise<((translation: Translation) => Since) | undefined> {
  const { since, cwd } = folder.settings;
  if (since === undefined) return undefined;
  const past = await filesAt(since, cwd);
  const locales = new Set(folder.translations.map(({ locale }) => locale));
  // A bilingual file says by itself which translations are stale, so there the template tells all.
  const files = folder.isBilingual
    ? [...folder.templates, ...folder.translations.filter((file) => !templateFor(file, folder))]
    : [...folder.whole.templates, ...folder.whole.translations.filter(({ locale }) => locales.has(locale))];
  const contents = new Map<string, Buffer | undefined>();
  for (const { path } of files) if (!contents.has(path)) contents.set(path, await past.read(path));
  const reader = new FolderReader(folder, { read: ({ path }) => contents.get(path) });

  return (translation) => {
    const olds = new Map(
      reader
        .translationOf(translation.file)
        .units()
        .flatMap(({ key, entry, isSurplus }) => (isSurplus ? [] : [[key, entry] as const])),
    );
    const stale: Since['stale'][number][] = [];
    const changed = translation.units().flatMap((unit): Unit[] => {
      const [{ entry }, old] = [unit, olds.get(unit.key)];
      if (
        unit.isSurplus ||
        (old?.msgid === entry.msgid && (!entry.plural || !old.plural || old.plural === entry.plural))
      )
        return [];
      if (!old || !hasText(entry) || old.translations.join('\0') !== entry.translations.join('\0'))
        return [unit];
      stale.push({ entry, warning: staleWarning(translation.file.name, entry, old, since) });
      return [{ ...unit, state: 'fuzzy' }];
    });
    return { changed, stale };
  };
}

function staleWarning(file: string, entry: Entry, old: Entry, revision: string): Diagnostic {
  const said = (one: Entry) =>
    sourcesOf(one)
      .map((text) => JSON.stringify(text))
      .join(', ');
  return {
    severity: 'warning',
    code: 'stale-translation',
    file,
    line: entry.line,
    message: `the source text of ${quoted(entry.context ?? entry.msgid)} has changed since ${revision}, and its translation has not`,
    details: [`- ${said(old)}`, `+ ${said(entry)}`],
  };
}
