import { pluralFormsFor } from '../../catalog/plurals/languages';
import { translationHeader } from '../../catalog/translation-header';
import type { Diagnostic, Outcome } from '../../diagnostics/diagnostic';
import { encodePo } from '../../formats/po/encode';
import type { LayoutOptions } from '../../formats/po/layout';
import type { LocaleFolder, TranslationFile } from '../../locales/folder';
import { lacksLocaleFolder } from '../../locales/folder';
import { type Loaded, loadCatalog } from '../../locales/load';
import { mergeCatalog } from '../../locales/merging/merge-catalog';
import { inLocaleFolder, type Remarks, writeUnlessErrors } from '../../locales/outcome';
import { absentTranslations, narrowed, needTemplates, needTranslations } from '../../locales/select';
import type { FolderOptions, RunOptions, TranslationOptions, Written } from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';
import type { Output } from '../../system/writing/write';
import { isSameCatalog, outdated } from './outdated';

export type MergeOptions = Written<
  FolderOptions &
    LayoutOptions &
    Pick<RunOptions, 'check' | 'ignoreReferences'> &
    Pick<TranslationOptions, 'fuzzy'>
>;

export interface MergeResult extends Outcome {
  /** How many `.po` files were found. */
  readonly fileCount: number;
  /** The files that were replaced. */
  readonly written: readonly string[];
}

/** Does the work of `potsmith merge`. Rejects only for bad options. */
export async function merge(options: MergeOptions = {}): Promise<MergeResult> {
  return mergeWith(await resolveSettings(options, lacksLocaleFolder));
}

export async function mergeWith(configured: Settings): Promise<MergeResult> {
  // A `check` in the configuration is meant for extract.
  const settings = { ...configured, check: configured.layers.at(-1)?.options.check };
  let fileCount = 0;
  let written: string[] = [];
  const outcome = await inLocaleFolder(settings, async (whole, remarks) => {
    const folder = narrowed(whole, settings);
    needTemplates(folder);
    needTranslations(folder);
    fileCount = folder.translations.length;
    remarks.diagnostics.push(...absentTranslations(folder), ...absentTemplates(folder));
    written = await writeUnlessErrors(mergedFiles(folder, settings, remarks), remarks.diagnostics);
  });
  return { ...outcome, fileCount, written };
}

function* mergedFiles(folder: LocaleFolder, settings: Settings, remarks: Remarks): Generator<Output> {
  for (const templateFile of folder.templates) {
    const files = folder.translations.filter(({ domain }) => domain === templateFile.domain);
    const template = files.length > 0 && loadCatalog(templateFile, remarks.diagnostics);
    if (!template) continue;
    for (const file of files) {
      const old = loadCatalog(file, remarks.diagnostics);
      if (!old) continue;
      const content = mergeFile(file, old, template, settings, remarks);
      if (!settings.check)
        yield { path: file.path, name: file.name, was: old.bytes, content: content ?? old.bytes };
    }
  }
}

/** The file's new content, if it is to have any. */
function mergeFile(
  file: TranslationFile,
  old: Loaded,
  template: Loaded,
  settings: Settings,
  { findings }: Remarks,
): Buffer | undefined {
  const { check, fuzzy = true } = settings;
  const ignoreReferences = check && settings.ignoreReferences;
  const header = old.header ?? translationHeader(template.header, file.locale, pluralFormsFor(file.locale));
  const entries = mergeCatalog(header, old.entries, template.messages, fuzzy);
  if (isSameCatalog(old.entries, entries, ignoreReferences)) return undefined;
  if (!check) return encodePo(old, entries, settings);
  findings.push(outdated(file.name, old.entries, entries, ignoreReferences));
  return undefined;
}

/** Among others that have their templates, a file without one is likely left over from a domain that is gone. */
function absentTemplates({ templates, translations }: LocaleFolder): Diagnostic[] {
  const orphans = translations.filter(
    ({ domain }) => !templates.some((template) => template.domain === domain),
  );
  return orphans.map(({ name, domain }) => ({
    severity: orphans.length === translations.length ? 'error' : 'warning',
    code: 'no-template',
    file: name,
    message: `there is no ${domain}.pot to merge this file with`,
    remedy: 'write the template with potsmith extract, or delete this file if its domain is gone',
  }));
}
