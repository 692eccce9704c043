import { parseLocale } from '../../catalog/locale';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { attempt } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { finderOf } from '../../locales/finding/find';
import type { LocaleFolder, TranslationFile } from '../../locales/folder';
import { FolderReader } from '../../locales/reader';
import { narrowed } from '../../locales/select';
import { isVoid, unstartedIn } from '../../locales/translations';
import type { Settings } from '../../options/settings';
import type { Place } from './document';

const RIGHT_TO_LEFT = /^(?:Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Samr)$/;

/** Throws `Failure`. */
export function foldersOf(settings: Settings, diagnostics: Diagnostic[]): LocaleFolder[] {
  return narrowed(finderOf(settings)(diagnostics), settings);
}

/** Each catalog, under an id that an address can hold. */
export function placesIn(folders: readonly LocaleFolder[]): Place[] {
  const counts = new Map<string, number>();
  return folders.flatMap((folder) =>
    filesIn(folder).map((file) => {
      const { locale, domain, name } = file;
      // Each project is likely to have the same domain.
      const { projectName = '.' } = folder.settings;
      const shown = projectName === '.' ? domain : `${projectName}/${domain}`;
      const slug = `${locale}.${shown}`.replace(/[^\w.@-]+/g, '-');
      const count = (counts.get(slug) ?? 0) + 1;
      counts.set(slug, count);
      const id = count > 1 ? `${slug}~${count}` : slug;
      return {
        file,
        folder,
        info: { id, locale, domain: shown, file: name, direction: directionOf(locale) },
      };
    }),
  );
}

/** With those that a locale still lacks, as `stats` has them. The first save makes the file. */
function filesIn(folder: LocaleFolder): TranslationFile[] {
  const reader = new FolderReader(folder, folder.settings);
  // A file that cannot be read is listed, so that the page can say why.
  const hasMessages = (file: TranslationFile) =>
    folder.isBilingual || !attempt(() => isVoid(reader.translationOf(file)), []);
  return [...folder.translations, ...unstartedIn(folder)]
    .filter(hasMessages)
    .sort((a, b) => compareText(a.locale, b.locale) || compareText(a.domain, b.domain));
}

function directionOf(locale: string): 'ltr' | 'rtl' {
  const { name = 'en', language = 'en', region } = parseLocale(locale) ?? {};
  const stated = name.endsWith('@latin') ? 'Latn' : /_([A-Z][a-z]{3})\b/.exec(name)?.[1];
  return RIGHT_TO_LEFT.test(stated ?? new Intl.Locale(language, { region }).maximize().script ?? '')
    ? 'rtl'
    : 'ltr';
}
