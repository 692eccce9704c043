/** The files of a new translation. */
import { lstatSync } from 'node:fs';
import { isSameLocale, parseLocale } from '../catalog/locale';
import { pluralFormsFor } from '../catalog/plurals/languages';
import { formCountOf, parsePluralForms } from '../catalog/plurals/rule';
import { translationHeader } from '../catalog/translation-header';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/wording';
import { writePo } from '../formats/po/write';
import { badOption } from '../options/checks';
import type { Settings } from '../options/settings';
import type { Output } from '../system/writing/write';
import { type CatalogFile, type LocaleFolder, placeFor, type TranslationFile } from './folder';
import { FilledFiles } from './keyed/gaps';
import { KeyedReader } from './keyed/reader';
import { loadTemplate } from './load';
import { untranslated } from './merging/merge-entry';
import { sourceCatalogsIn } from './select';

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
export function withStandIns(folder: LocaleFolder): LocaleFolder {
  if (folder.kind === 'keyed' || folder.whole.templates.length > 0) return folder;
  const all = [...sourceCatalogsIn(folder), ...folder.whole.translations];
  const templates = all.filter(({ domain }, at) => all.findIndex((one) => one.domain === domain) === at);
  return { ...folder, templates };
}

/** A file for each locale and template. The name of one that exists goes to `existing` instead. Throws `Failure`. */
export function* startedFiles(
  folder: LocaleFolder,
  rules: Rules,
  settings: Settings,
  { diagnostics, existing }: { diagnostics: Diagnostic[]; existing: string[] },
): Generator<Output> {
  const [reader, filled] = [new KeyedReader(folder, diagnostics), new FilledFiles()];
  for (const source of folder.templates) {
    const template = folder.kind === 'gettext' ? loadTemplate(source, diagnostics) : undefined;
    for (const [locale, pluralForms] of rules) {
      const { file, isTaken } = fileFor(locale, source, folder, settings.cwd);
      if (isTaken) existing.push(file.name);
      else if (folder.kind === 'keyed') {
        const keyed = reader.catalogOf(file);
        if (keyed.messages.length > 0) filled.add(keyed);
      } else if (template) {
        const header = translationHeader(
          source.path.endsWith('.pot') ? template.header : undefined,
          locale,
          pluralForms,
        );
        const formCount = formCountOf(header);
        const entries = template.messages.map((entry) => untranslated(entry, formCount));
        yield {
          path: file.path,
          name: file.name,
          was: undefined,
          content: writePo([header, ...entries], settings),
        };
      }
    }
  }
  yield* filled.outputs;
}

function fileFor(
  locale: string,
  template: CatalogFile,
  folder: LocaleFolder,
  cwd: string,
): { file: TranslationFile; isTaken: boolean } {
  const own = folder.whole.translations.filter((file) => isSameLocale(file.locale, locale));
  const present = own.find(({ domain }) => domain === template.domain);
  const file = present ?? placeFor(own[0]?.locale ?? speltLike(locale, folder), template, folder, cwd);
  // A file that holds several locales gains one.
  const isShared = folder.kind === 'keyed' && !file.layout.includes('{locale}');
  return { file, isTaken: !!present || (!isShared && exists(file.path)) };
}

/** `pt_BR`, `pt-BR` or `pt-br`, as most of its neighbours are spelt. The web's formats tend to the second. */
function speltLike(locale: string, { kind, whole }: LocaleFolder): string {
  const regional = [...new Set(whole.translations.map((file) => file.locale))].filter((one) =>
    /^[a-z]+[-_][a-z]{2}$/i.test(one),
  );
  const isUsual = (pattern: RegExp) =>
    regional.filter((one) => pattern.test(one)).length > regional.length / 2;
  const isWeb = kind === 'keyed' && !whole.templates.some(({ path }) => path.endsWith('.properties'));
  const joined = (regional.length > 0 ? isUsual(/-/) : isWeb) ? locale.replaceAll('_', '-') : locale;
  return isUsual(/^[^A-Z]+$/) ? joined.toLowerCase() : joined;
}

/** A link counts even if it is broken. If the path cannot be looked at, writing to it will say why. */
function exists(path: string): boolean {
  try {
    return lstatSync(path) !== undefined;
  } catch {
    return false;
  }
}
