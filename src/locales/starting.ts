/** The files of a new translation. */

import { isSameLocale, parseLocale } from '../catalog/locale';
import { pluralFormsFor } from '../catalog/plurals/languages';
import { parsePluralForms } from '../catalog/plurals/rule';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { attempt } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/wording';
import { badOption } from '../options/checks';
import type { Settings } from '../options/settings';
import { isTaken } from '../system/read';
import type { Output } from '../system/writing/write';
import { type CatalogFile, type LocaleFolder, placeFor, type TranslationFile } from './folder';
import type { Read } from './reader';
import { FolderReader, readFromDisk } from './reader';
import { sourceCatalogsIn } from './select';
import type { Store } from './store/store';
import { isVoid } from './translations';

/** For each locale, its Plural-Forms. */
export type Rules = ReadonlyMap<string, string>;

/** Throws `Failure`. */
export function rulesOf({ locale: locales = [], pluralForms: given }: Settings): Rules {
  if (locales.length === 0) throw badOption('no locale is given', 'name it, as in: potsmith init pt_BR');
  const rules = locales.map((written) => {
    const locale = parseLocale(written)?.name;
    if (!locale)
      throw badOption(
        `${quoted(written)} is not a locale`,
        'use a name such as de, pt_BR, zh-Hans or sr@latin',
      );
    const pluralForms = given ?? pluralFormsFor(locale);
    if (!pluralForms) {
      const remedy = "correct the name, or give the rule: --plural-forms 'nplurals=2; plural=(n != 1);'";
      throw badOption(`the plural rule of ${quoted(written)} is not known`, remedy);
    }
    const rule = parsePluralForms(pluralForms);
    if ('code' in rule) throw badOption(rule.message);
    return [locale, rule.text] as const;
  });
  return new Map(rules);
}

/** Django keeps no templates. There, each domain's English catalog serves as one, or else its first. */
export function withFallbackTemplates(folder: LocaleFolder): LocaleFolder {
  if (!folder.isBilingual || folder.whole.templates.length > 0) return folder;
  const all = [...sourceCatalogsIn(folder), ...folder.whole.translations];
  const templates = all.filter(({ domain }, at) => all.findIndex((one) => one.domain === domain) === at);
  return { ...folder, templates, whole: { ...folder.whole, templates } };
}

/** A file for each locale and template. The name of one that exists goes to `existing` instead. Throws `Failure`. */
export function startedFiles(
  folder: LocaleFolder,
  rules: Rules,
  { diagnostics, existing }: { diagnostics: Diagnostic[]; existing: string[] },
): Output[] {
  const { sourceLocale, width, wrap } = folder.settings;
  const kept = new Map<string, Store>();
  const outputs = new Map<string, Output & { content: Buffer }>();
  const read: Read = (file) => outputs.get(file.path)?.content ?? readFromDisk(file);
  for (const [locale, pluralForms] of rules) {
    // Each locale has a reader of its own, as several may go into one file.
    const reader = new FolderReader(folder, { sourceLocale, diagnostics, read, kept });
    for (const template of folder.templates) {
      const { file, exists } = fileFor(locale, template, folder);
      if (exists) existing.push(file.name);
      else
        attempt(() => {
          const translation = reader.translationOf(file);
          if (!folder.isBilingual && isVoid(translation)) return;
          const { path, name, bytes: was } = translation.store;
          const content = translation.update({ width, wrap, pluralForms }).bytes();
          outputs.set(path, { ...(outputs.get(path) ?? { path, name, was, isTranslation: true }), content });
        }, diagnostics);
    }
  }
  return [...outputs.values()];
}

function fileFor(
  locale: string,
  template: CatalogFile,
  folder: LocaleFolder,
): { file: TranslationFile; exists: boolean } {
  const own = folder.whole.translations.filter((file) => isSameLocale(file.locale, locale));
  const present = own.find(({ domain }) => domain === template.domain);
  const file = present ?? placeFor(own[0]?.locale ?? speltLike(locale, folder), template, folder);
  // A file that holds several locales gains one.
  const isShared = !folder.isBilingual && !file.layout.includes('{locale}');
  return { file, exists: !!present || (!isShared && isTaken(file.path)) };
}

/** `pt_BR`, `pt-BR` or `pt-br`, as most of its neighbours are spelt. The web's formats tend to the second. */
function speltLike(locale: string, { convention, whole, lingui }: LocaleFolder): string {
  const regional = [...new Set(whole.translations.map((file) => file.locale))].filter((one) =>
    /^[a-z]+[-_][a-z]{2}$/i.test(one),
  );
  const isUsual = (pattern: RegExp) =>
    regional.filter((one) => pattern.test(one)).length > regional.length / 2;
  const isWeb =
    !!lingui ||
    (convention !== 'gettext' && !whole.templates.some(({ path }) => /\.(?:properties|ts)$/.test(path)));
  const joined = (regional.length > 0 ? isUsual(/-/) : isWeb) ? locale.replaceAll('_', '-') : locale;
  return isUsual(/^[^A-Z]+$/) ? joined.toLowerCase() : joined;
}
