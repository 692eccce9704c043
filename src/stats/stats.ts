import type { Entry, SourceText } from '../catalog/entry';
import type { Diagnostic, Outcome } from '../diagnostics/diagnostic';
import type { TranslationFile } from '../locales/folder';
import { detached, loadCatalog } from '../locales/load';
import { inLocaleFolder } from '../locales/outcome';
import { absentTranslations, narrowed, needTranslations } from '../locales/select';
import { stateOf } from '../locales/state';
import { badOption } from '../options/checks';
import type { FolderOptions, TranslationOptions, Written } from '../options/options';
import { resolveSettings, type Settings } from '../options/settings';

export type StatsOptions = Written<FolderOptions & Pick<TranslationOptions, 'missing' | 'min'>>;

export interface StatsResult extends Outcome {
  /** By locale, then domain. */
  readonly catalogs: readonly CatalogStats[];
}

export interface CatalogStats {
  readonly locale: string;
  readonly domain: string;
  readonly file: string;
  readonly translated: number;
  readonly fuzzy: number;
  readonly untranslated: number;
  readonly total: number;
  /** The translated share, rounded down to a tenth, so that 100 means all. */
  readonly percent: number;
  /** Only with the option `missing`. */
  readonly missing?: readonly MissingMessage[];
}

export interface MissingMessage extends SourceText {
  readonly state: 'fuzzy' | 'untranslated';
  readonly line: number | undefined;
}

/** Does the work of `potsmith stats`. Rejects only for bad options. */
export async function stats(options: StatsOptions = {}): Promise<StatsResult> {
  return statsWith(await resolveSettings(options));
}

export function statsWith(settings: Settings): StatsResult {
  const { min = 0, missing } = settings;
  if (min > 100) throw badOption(`--min must be a percentage, not ${min}`);
  const catalogs: CatalogStats[] = [];
  const outcome = inLocaleFolder(settings, (whole, { diagnostics, findings }) => {
    const folder = narrowed(whole, settings);
    needTranslations(folder);
    diagnostics.push(...absentTranslations(folder));
    for (const file of folder.translations) {
      const messages = loadCatalog(file, diagnostics)?.messages;
      if (messages)
        catalogs.push({ ...count(file, messages), ...(missing && { missing: missingIn(messages) }) });
    }
    const isBelow = ({ translated, total }: CatalogStats) => total > 0 && (translated * 100) / total < min;
    findings.push(...catalogs.filter(isBelow).map((catalog) => belowMinimum(catalog, min)));
  });
  return { ...outcome, catalogs };
}

function count({ locale, domain, name }: TranslationFile, messages: readonly Entry[]): CatalogStats {
  const counts = { translated: 0, fuzzy: 0, untranslated: 0 };
  for (const entry of messages) counts[stateOf(entry)]++;
  const total = messages.length;
  const percent = total === 0 ? 100 : Math.floor((counts.translated * 1000) / total) / 10;
  return { locale, domain, file: name, ...counts, total, percent };
}

function missingIn(messages: readonly Entry[]): MissingMessage[] {
  const missing = messages.flatMap((entry) => {
    const { msgid, context, plural, line } = entry;
    const state = stateOf(entry);
    return state === 'translated' ? [] : [{ msgid, context, plural, state, line }];
  });
  return detached(missing);
}

function belowMinimum({ file, percent }: CatalogStats, min: number): Diagnostic {
  return {
    severity: 'error',
    code: 'below-minimum',
    file,
    message: `${percent}% is translated, and the minimum is ${min}%`,
    remedy: '--missing lists what is left',
  };
}
