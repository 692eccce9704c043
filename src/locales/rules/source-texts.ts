import { type Entry, keyOf } from '../../catalog/entry';
import { hasText } from '../../catalog/state';
import type { CatalogFile, LocaleFolder } from '../folder';
import { loadCatalog } from '../load';
import { sourceCatalogsIn } from '../select';

/** For each domain, the texts that its template or the source language's catalog gives to msgids that are keys. */
export function sourceTextsIn(folder: LocaleFolder, sourceLocale: string | undefined) {
  const byDomain = new Map<string, ReadonlyMap<string, Entry>>();
  return ({ domain }: CatalogFile): ReadonlyMap<string, Entry> => {
    const read = () =>
      [...folder.whole.templates, ...sourceCatalogsIn(folder, sourceLocale).toReversed()]
        .filter((file) => file.domain === domain)
        .flatMap((file) => loadCatalog(file, [])?.messages.filter(hasText) ?? []);
    const texts = byDomain.get(domain) ?? new Map(read().map((entry) => [keyOf(entry), entry]));
    byDomain.set(domain, texts);
    return texts;
  };
}
