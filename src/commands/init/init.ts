import type { Diagnostic, Outcome } from '../../diagnostics/diagnostic';
import type { LayoutOptions } from '../../formats/po/layout';
import { lacksLocaleFolder } from '../../locales/folder';
import { inLocaleFolders, writeUnlessErrors } from '../../locales/outcome';
import { narrowed, needTemplates } from '../../locales/select';
import { rulesOf, startedFiles, withFallbackTemplates } from '../../locales/starting';
import type { FolderOptions, TranslationOptions, Written } from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';

export type InitOptions = Written<FolderOptions & LayoutOptions & Pick<TranslationOptions, 'pluralForms'>>;

export interface InitResult extends Outcome {
  /** The files that were created. */
  readonly written: readonly string[];
}

/** Does the work of `potsmith init` for each `locale`. Rejects only for bad options. */
export async function init(options: InitOptions): Promise<InitResult> {
  return initWith(await resolveSettings('init', options, lacksLocaleFolder));
}

export async function initWith(settings: Settings): Promise<InitResult> {
  const rules = rulesOf(settings);
  let written: string[] = [];
  const outcome = await inLocaleFolders(settings, async (found, { diagnostics }) => {
    const whole = found.map(withFallbackTemplates);
    needTemplates(whole);
    const folders = narrowed(whole, { domain: settings.domain });
    needTemplates(folders);
    const existing: string[] = [];
    const outputs = folders.flatMap((folder) => startedFiles(folder, rules, { diagnostics, existing }));
    written = await writeUnlessErrors(outputs, diagnostics);
    diagnostics.push(...existing.map((name) => leftAlone(name, written.length > 0 ? 'warning' : 'error')));
  });
  return { ...outcome, written };
}

function leftAlone(file: string, severity: Diagnostic['severity']): Diagnostic {
  const remedy = 'potsmith merge brings it up to date';
  return { severity, code: 'exists', file, message: 'the file exists, and is left alone', remedy };
}
