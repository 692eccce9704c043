import { join } from 'node:path';
import { keyOf } from '../catalog/entry';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { pathFrom } from '../system/paths';
import { LAYOUTS, type LocaleFolder, type TranslationFile } from './folder';
import { loadCatalog } from './load';

/** For each domain, the keys of its template's messages. */
export type Wanted = ReadonlyMap<string, ReadonlySet<string>>;

export function wantedIn({ templates }: LocaleFolder, diagnostics: Diagnostic[]): Wanted {
  return new Map(
    templates.map((file) => [file.domain, new Set(loadCatalog(file, diagnostics)?.messages.map(keyOf))]),
  );
}

/** The files that the folder's locales would need for those messages, and do not have. */
export function unstarted(
  { path, translations }: LocaleFolder,
  wanted: Wanted,
  cwd: string,
): TranslationFile[] {
  const domains = [...wanted].filter(([, keys]) => keys.size > 0).map(([domain]) => domain);
  const layouts = new Map(translations.map(({ locale, layout }) => [locale, layout]));
  return [...layouts].flatMap(([locale, own]) =>
    domains
      .filter((domain) => !translations.some((file) => file.locale === locale && file.domain === domain))
      .map((domain) => {
        const layout = own === 'flat' ? 'nested' : own;
        const file = join(path, LAYOUTS[layout](locale, domain));
        return { path: file, name: pathFrom(cwd, file), locale, domain, layout };
      }),
  );
}
