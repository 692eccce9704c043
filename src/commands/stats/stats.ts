import type { SourceText } from '../../catalog/entry';
import type { Diagnostic, Outcome } from '../../diagnostics/diagnostic';
import { attempt } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { counted } from '../../diagnostics/wording';
import type { LocaleFolder } from '../../locales/folder';
import { lacksLocaleFolder, templateFor } from '../../locales/folder';
import { inLocaleFolders } from '../../locales/outcome';
import { FolderReader } from '../../locales/reader';
import { absentTranslations, narrowed, needTranslations } from '../../locales/select';
import { comparisonFor } from '../../locales/since';
import type { Translation, Unit } from '../../locales/store/store';
import {
  countedUnits,
  countsOf,
  isVoid,
  soundTranslation,
  surplusIn,
  unstartedIn,
} from '../../locales/translations';
import { badOption } from '../../options/checks';
import type { FolderOptions, TranslationOptions, Written } from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';

export type StatsOptions = Written<FolderOptions & Pick<TranslationOptions, 'missing' | 'min' | 'since'>>;

export interface StatsResult extends Outcome {
  /** By project, locale and domain. */
  readonly catalogs: readonly CatalogStats[];
}

export interface CatalogStats {
  /** Only if there are `projects`. */
  readonly project?: string;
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
  /** The translated share, rounded down to a tenth, so that 100 means all. An empty file has 0. */
  readonly percent: number;
  /** Only with the option `missing`. */
  readonly missing?: readonly MissingMessage[];
}

export interface MissingMessage extends SourceText {
  readonly state: 'fuzzy' | 'untranslated';
  /** The template or the source language's file, if the translation does not have the message. */
  readonly file?: string;
  readonly line: number | undefined;
}

/** Does the work of `potsmith stats`. Rejects only for bad options. */
export async function stats(options: StatsOptions = {}): Promise<StatsResult> {
  return statsWith(await resolveSettings('stats', options, lacksLocaleFolder));
}

export async function statsWith(settings: Settings): Promise<StatsResult> {
  if ((settings.min ?? 0) > 100) throw badOption(`--min must be a percentage, not ${settings.min}`);
  const catalogs: CatalogStats[] = [];
  const outcome = await inLocaleFolders(settings, async (whole, { diagnostics, findings }) => {
    const folders = narrowed(whole, settings);
    needTranslations(folders);
    for (const folder of folders) {
      const { min = 0 } = folder.settings;
      for (const { stats, share } of await countFolder(folder, diagnostics)) {
        catalogs.push(stats);
        if (share < min) findings.push(belowMinimum(stats, share, min));
      }
    }
  });
  catalogs.sort(
    (a, b) =>
      compareText(a.project ?? '', b.project ?? '') ||
      compareText(a.locale, b.locale) ||
      compareText(a.domain, b.domain),
  );
  return { ...outcome, catalogs };
}

interface Counted {
  readonly stats: CatalogStats;
  /** What is translated, in percent and not rounded. With nothing to translate, that is all. */
  readonly share: number;
}

/** Throws `Failure`. */
async function countFolder(folder: LocaleFolder, diagnostics: Diagnostic[]): Promise<Counted[]> {
  const { settings } = folder;
  const reader = new FolderReader(folder, { ...settings, diagnostics });
  const compare = await comparisonFor(folder);
  const count = (translation: Translation): Counted[] => {
    const since = compare?.(translation);
    const units = since?.changed ?? countedUnits(translation);
    if (isVoid(translation) || (!translation.store.bytes && units.length === 0)) return [];
    const isSettled = !!templateFor(translation.file, folder) || translation.units().length > 0;
    const counted = countOf(translation, units, isSettled, settings);
    diagnostics.push(...surplusIn(translation), ...(since?.stale ?? []).map(({ warning }) => warning));
    if (counted.stats.absent) diagnostics.push(behindTemplate(translation, counted.stats.absent));
    return [counted];
  };
  // Where init would make a whole copy of the template, a file that is not there yet matters only to a minimum.
  const countsUnstarted = !!settings.min || !folder.isBilingual;
  if (!countsUnstarted) diagnostics.push(...absentTranslations(folder));
  return [...folder.translations, ...(countsUnstarted ? unstartedIn(folder) : [])].flatMap((file) => {
    const translation = soundTranslation(reader, file, diagnostics);
    return (translation && attempt(() => count(translation), diagnostics)) ?? [];
  });
}

/** `isSettled` says that no units means nothing to do, and not an empty file. */
function countOf(
  { file, store }: Translation,
  units: readonly Unit[],
  isSettled: boolean,
  { missing, since, projectName }: Settings,
): Counted {
  const { translated, fuzzy, untranslated, total } = countsOf(units);
  const absent = store.holds.sourceTexts ? units.filter(({ isMissing }) => isMissing).length : 0;
  const share = shareOf(units) ?? (isSettled ? 100 : 0);
  const stats = {
    ...(projectName !== undefined && { project: projectName }),
    locale: file.locale,
    domain: file.domain,
    file: file.name,
    translated,
    fuzzy,
    untranslated: untranslated - absent,
    ...(absent > 0 && { absent }),
    total,
    // A branch that adds no message has nothing left to translate.
    percent: total > 0 || since !== undefined ? roundedDown(share) : 0,
    ...(missing && { missing: missingIn(units) }),
  };
  // Translations of messages that are gone must not make up for those that are lacking.
  return { stats, share: Math.min(share, shareOf(units.filter(({ isSurplus }) => !isSurplus)) ?? 100) };
}

function shareOf(units: readonly Unit[]): number | undefined {
  return units.length > 0 ? (countsOf(units).translated * 100) / units.length : undefined;
}

function roundedDown(percent: number): number {
  return Math.floor(percent * 10) / 10;
}

function missingIn(units: readonly Unit[]): MissingMessage[] {
  const missing = units.flatMap(({ entry: { msgid, context, plural, line }, state, origin }) =>
    state === 'translated'
      ? []
      : {
          msgid,
          context,
          plural,
          state,
          line,
          ...(line === undefined && origin && { file: origin.file, line: origin.line }),
        },
  );
  // V8 holds on to a file's whole text for as long as any slice of it lives.
  return structuredClone(missing);
}

function behindTemplate({ file, store }: Translation, absent: number): Diagnostic {
  const message = `the file lacks ${counted(absent, 'message')} of its template`;
  const remedy = store.bytes
    ? 'run potsmith merge'
    : `there is no such file yet; run potsmith init ${file.locale}`;
  return { severity: 'warning', code: 'absent-messages', file: file.name, message, remedy };
}

function belowMinimum({ file, translated, total }: CatalogStats, share: number, min: number): Diagnostic {
  return {
    severity: 'error',
    code: 'below-minimum',
    file,
    message: `${roundedDown(share)}% is translated, and the minimum is ${min}%`,
    remedy: translated < total ? '--missing lists what is left' : undefined,
  };
}
