import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { isSameLocale, parseLocale } from '../../catalog/locale';
import { pluralFormsFor } from '../../catalog/plurals/languages';
import { formCountOf, parsePluralForms } from '../../catalog/plurals/rule';
import { translationHeader } from '../../catalog/translation-header';
import type { Diagnostic, Outcome } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import type { LayoutOptions } from '../../formats/po/layout';
import { writePo } from '../../formats/po/write';
import { LAYOUTS, type LocaleFolder, lacksLocaleFolder } from '../../locales/folder';
import { loadCatalog } from '../../locales/load';
import { untranslated } from '../../locales/merging/merge-entry';
import { inLocaleFolder, writeUnlessErrors } from '../../locales/outcome';
import { narrowed, needTemplates } from '../../locales/select';
import { badOption } from '../../options/checks';
import type { FolderOptions, TranslationOptions, Written } from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';
import { pathFrom } from '../../system/paths';
import type { Output } from '../../system/writing/write';

export type InitOptions = Written<FolderOptions & LayoutOptions & Pick<TranslationOptions, 'pluralForms'>>;

export interface InitResult extends Outcome {
  /** The files that were created. */
  readonly written: readonly string[];
}

/** Does the work of `potsmith init` for each `locale`. Rejects only for bad options. */
export async function init(options: InitOptions): Promise<InitResult> {
  return initWith(await resolveSettings(options, lacksLocaleFolder));
}

export async function initWith(settings: Settings): Promise<InitResult> {
  const rules = pluralFormsByLocale(settings);
  let written: string[] = [];
  const outcome = await inLocaleFolder(settings, async (folder, { diagnostics }) => {
    needTemplates(folder);
    const chosen = narrowed(folder, { domain: settings.domain });
    needTemplates(chosen);
    const existing: string[] = [];

    function* outputs(): Generator<Output> {
      for (const file of chosen.templates) {
        const template = loadCatalog(file, diagnostics);
        if (!template) continue;
        for (const [locale, pluralForms] of rules) {
          const path = placeFor(locale, file.domain, folder);
          const name = pathFrom(settings.cwd, path);
          if (isTaken(path)) {
            existing.push(name);
            continue;
          }
          const header = translationHeader(template.header, locale, pluralForms);
          const formCount = formCountOf(header);
          const entries = template.messages.map((entry) => untranslated(entry, formCount));
          yield { path, name, was: undefined, content: writePo([header, ...entries], settings) };
        }
      }
    }
    written = await writeUnlessErrors(outputs(), diagnostics);
    diagnostics.push(...existing.map((name) => leftAlone(name, written.length > 0 ? 'warning' : 'error')));
  });
  return { ...outcome, written };
}

/** Throws `Failure`. */
function pluralFormsByLocale({ locale: locales = [], pluralForms: given }: Settings): Map<string, string> {
  if (locales.length === 0) throw badOption('no locale is given', 'name it, as in: potsmith init pt_BR');
  const rules = locales.map((written) => {
    const locale = parseLocale(written)?.name;
    if (!locale) {
      throw badOption(
        `${quoted(written)} is not a locale`,
        'use a name such as de, pt_BR, zh-Hans or sr@latin',
      );
    }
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

/** Where the catalog is, or else where it would be like its neighbours, under the name its locale already has. */
function placeFor(locale: string, domain: string, { path, translations, flatDomain }: LocaleFolder): string {
  const own = translations.filter((file) => isSameLocale(file.locale, locale));
  const present = own.find((file) => file.domain === domain);
  if (present) return present.path;
  const model = [...own, ...translations].find(({ layout }) => layout !== 'flat' || domain === flatDomain);
  return join(path, LAYOUTS[model?.layout ?? 'nested'](own[0]?.locale ?? locale, domain));
}

/** A link counts even if it is broken. If the path cannot be looked at, writing to it will say why. */
function isTaken(path: string): boolean {
  try {
    return lstatSync(path) !== undefined;
  } catch {
    return false;
  }
}

function leftAlone(file: string, severity: Diagnostic['severity']): Diagnostic {
  const remedy = 'potsmith merge brings it up to date';
  return { severity, code: 'exists', file, message: 'the file exists, and is left alone', remedy };
}
