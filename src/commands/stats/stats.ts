import { type Entry, keyOf, type SourceText } from '../../catalog/entry';
import { stateOf } from '../../catalog/state';
import type { Diagnostic, Outcome } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { counted } from '../../diagnostics/wording';
import { unstarted, wantedIn } from '../../locales/coverage';
import type { TranslationFile } from '../../locales/folder';
import { lacksLocaleFolder } from '../../locales/folder';
import { detached, loadCatalog } from '../../locales/load';
import { inLocaleFolder } from '../../locales/outcome';
import { absentTranslations, narrowed, needTranslations } from '../../locales/select';
import { badOption } from '../../options/checks';
import type { FolderOptions, TranslationOptions, Written } from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';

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
  /** How many of the template's messages the file lacks, if it lacks any. */
  readonly absent?: number;
  /** The sum of those four. */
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
  return statsWith(await resolveSettings(options, lacksLocaleFolder));
}

export async function statsWith(settings: Settings): Promise<StatsResult> {
  const { min = 0, missing } = settings;
  if (min > 100) throw badOption(`--min must be a percentage, not ${min}`);
  const catalogs: CatalogStats[] = [];
  const outcome = await inLocaleFolder(settings, (whole, { diagnostics, findings }) => {
    const folder = narrowed(whole, settings);
    needTranslations(folder);
    const wanted = wantedIn(folder, diagnostics);
    const add = (file: TranslationFile, messages: readonly Entry[], remedy: string) => {
      const keys = wanted.get(file.domain) ?? new Set();
      const current = messages.filter((entry) => keys.has(keyOf(entry)));
      const catalog = count(file, messages, keys.size - current.length);
      catalogs.push({ ...catalog, ...(missing && { missing: missingIn(messages) }) });
      if (catalog.absent) diagnostics.push(behindTemplate(file, catalog.absent, remedy));
      // Translations of messages that are gone must not make up for those that are lacking.
      const done = current.filter((entry) => stateOf(entry) === 'translated');
      const share = Math.min(shareOf(catalog.translated, catalog.total), shareOf(done.length, keys.size));
      if (share < min) findings.push(belowMinimum(catalog, share, min));
    };
    for (const file of folder.translations) {
      const messages = loadCatalog(file, diagnostics)?.messages;
      if (messages) add(file, messages, 'run potsmith merge');
    }
    if (min === 0) return void diagnostics.push(...absentTranslations(folder));
    for (const file of unstarted(narrowed(whole, { locale: settings.locale }), wanted, settings.cwd))
      add(file, [], `there is no such file yet; run potsmith init ${file.locale}`);
  });
  catalogs.sort((a, b) => compareText(a.locale, b.locale) || compareText(a.domain, b.domain));
  return { ...outcome, catalogs };
}

function count(
  { locale, domain, name }: TranslationFile,
  messages: readonly Entry[],
  absent: number,
): CatalogStats {
  const counts = { translated: 0, fuzzy: 0, untranslated: 0 };
  for (const entry of messages) counts[stateOf(entry)]++;
  const total = messages.length + absent;
  const percent = roundedDown(shareOf(counts.translated, total));
  return { locale, domain, file: name, ...counts, ...(absent > 0 && { absent }), total, percent };
}

/** In percent. */
function shareOf(part: number, whole: number): number {
  return whole === 0 ? 100 : (part * 100) / whole;
}

function roundedDown(percent: number): number {
  return Math.floor(percent * 10) / 10;
}

function missingIn(messages: readonly Entry[]): MissingMessage[] {
  const missing = messages.flatMap((entry) => {
    const { msgid, context, plural, line } = entry;
    const state = stateOf(entry);
    return state === 'translated' ? [] : [{ msgid, context, plural, state, line }];
  });
  return detached(missing);
}

function behindTemplate({ name }: TranslationFile, absent: number, remedy: string): Diagnostic {
  const message = `the file lacks ${counted(absent, 'message')} of its template`;
  return { severity: 'warning', code: 'absent-messages', file: name, message, remedy };
}

function belowMinimum({ file, fuzzy, untranslated }: CatalogStats, share: number, min: number): Diagnostic {
  return {
    severity: 'error',
    code: 'below-minimum',
    file,
    message: `${roundedDown(share)}% is translated, and the minimum is ${min}%`,
    remedy: fuzzy + untranslated > 0 ? '--missing lists what is left' : undefined,
  };
}
