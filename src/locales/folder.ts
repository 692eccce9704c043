/** What a locale folder holds. `finding/` fills this in, without reading the files. */

import { join } from 'node:path';
import type { Lingui } from '../catalog/lingui';
import { parseLocale } from '../catalog/locale';
import type { Options } from '../options/options';
import type { Settings } from '../options/settings';
import { pathFrom } from '../system/paths';
import { toAndroid } from './locale-in-path';

export interface CatalogFile {
  readonly path: string;
  /** What diagnostics call it. */
  readonly name: string;
  readonly domain: string;
  /** Its path in the folder, with `{locale}` and `{domain}` where it spells them. A `.pot` has none. */
  readonly layout?: string;
}

export interface TranslationFile extends CatalogFile {
  /** As the file system spells it. */
  readonly locale: string;
  readonly layout: string;
}

export interface Contents {
  readonly templates: readonly CatalogFile[];
  /** By locale, then domain. */
  readonly translations: readonly TranslationFile[];
}

/** Its contents are those that were asked for. */
export interface FoundFolder extends Contents {
  /** Its templates are `.pot` files, or else the files of the source locale, which are laid out like the others. */
  readonly convention: 'gettext' | 'source-locale';
  /** Its files have source texts beside their translations. */
  readonly isBilingual: boolean;
  readonly path: string;
  readonly name: string;
  readonly whole: Contents;
  /** Its catalogs are kept as Lingui keeps them. */
  readonly lingui?: Lingui | undefined;
  /** The paths of the files, if they were named one by one. */
  readonly named?: ReadonlySet<string> | undefined;
}

/** With the settings of its project. */
export interface LocaleFolder extends FoundFolder {
  readonly settings: Settings;
}

export const NESTED = '{locale}/{domain}.po';

export function lacksLocaleFolder({ localeFolder, outputFolder }: Options): boolean {
  return (localeFolder?.[0] ?? outputFolder) === undefined;
}

export function filledIn(layout: string, locale: string, domain: string): string {
  const parsed = /(?:^|\/)values-\{locale\}/.test(layout) ? parseLocale(locale) : undefined;
  return layout.replace(/\{locale\}|\{domain\}/g, (name) =>
    name === '{domain}' ? domain : parsed ? toAndroid(parsed) : locale,
  );
}

/** Where a locale's file for a template would lie, if it were like its neighbours. */
export function placeFor(locale: string, template: CatalogFile, folder: LocaleFolder): TranslationFile {
  const { domain } = template;
  const translations = folder.isBilingual ? folder.whole.translations : [];
  const model = [...translations.filter((file) => file.locale === locale), ...translations].find(
    (file) => file.domain === domain || file.layout.includes('{domain}'),
  );
  const layout = model?.layout ?? template.layout ?? folder.settings.layout ?? NESTED;
  const path = join(folder.path, filledIn(layout, locale, domain));
  return { path, name: pathFrom(folder.settings.cwd, path), locale, domain, layout };
}

export function templateFor({ domain }: CatalogFile, { whole }: FoundFolder): CatalogFile | undefined {
  return whole.templates.find((template) => template.domain === domain);
}
