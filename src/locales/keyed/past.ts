/** Compares a folder of files with keys with what a commit had. */
import type { Entry } from '../../catalog/entry';
import { hasText } from '../../catalog/state';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import type { PastFiles } from '../../system/git/past-files';
import type { LocaleFolder } from '../folder';
import { type KeyedCatalog, KeyedReader } from './reader';

export interface Since {
  /** The messages that are new, or whose source text is. */
  readonly changed: ReadonlySet<Entry>;
  /** For those of them whose translation is still the old one, the entry as it was. */
  readonly stale: ReadonlyMap<Entry, Entry>;
}

/** Throws `Failure`. */
export async function readerAt(past: PastFiles, folder: LocaleFolder): Promise<KeyedReader> {
  const locales = new Set(folder.translations.map(({ locale }) => locale));
  const { templates, translations } = folder.whole;
  const contents = new Map<string, Buffer | undefined>();
  for (const { path } of [...templates, ...translations.filter(({ locale }) => locales.has(locale))])
    if (!contents.has(path)) contents.set(path, await past.read(path));
  return new KeyedReader(folder, [], ({ path }) => contents.get(path));
}

/** Throws `Failure`. */
export function changesSince(past: KeyedReader, { file, messages }: KeyedCatalog): Since {
  const olds = new Map(past.catalogOf(file).messages.map((old) => [old.context, old]));
  const changed = messages.filter(({ context, msgid, plural }) => {
    const old = olds.get(context);
    return old?.msgid !== msgid || (!!plural && !!old.plural && old.plural !== plural);
  });
  const stale = changed.flatMap((entry) => {
    const old = olds.get(entry.context);
    const isUntouched = hasText(entry) && old?.translations.join('\0') === entry.translations.join('\0');
    return old && isUntouched ? [[entry, old] as const] : [];
  });
  return { changed: new Set(changed), stale: new Map(stale) };
}

export function staleTranslations({ file }: KeyedCatalog, { stale }: Since, revision: string): Diagnostic[] {
  const said = ({ msgid, plural }: Entry) =>
    [msgid, plural].flatMap((text) => (text ? [JSON.stringify(text)] : [])).join(', ');
  return [...stale].map(([entry, old]) => ({
    severity: 'warning',
    code: 'stale-translation',
    file: file.name,
    line: entry.line,
    message: `the source text of ${quoted(entry.context ?? '')} has changed since ${revision}, and its translation has not`,
    details: [`- ${said(old)}`, `+ ${said(entry)}`],
  }));
}
