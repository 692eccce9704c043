import type { SourceText } from '../../catalog/entry';
import type { Diagnostic, Outcome } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { counted } from '../../diagnostics/wording';
import { lacksLocaleFolder } from '../../locales/folder';
import { detached } from '../../locales/load';
import { inLocaleFolders } from '../../locales/outcome';
import { narrowed, needTranslations } from '../../locales/select';
import { badOption } from '../../options/checks';
import type { FolderOptions, TranslationOptions, Written } from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';
import { gettextTallies, type Item, keyedTallies, type Tally } from './tally';

export type StatsOptions = Written<FolderOptions & Pick<TranslationOptions, 'missing' | 'min' | 'since'>>;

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
  return statsWith(await resolveSettings(options, lacksLocaleFolder));
}

export async function statsWith(settings: Settings): Promise<StatsResult> {
  const { min = 0 } = settings;
  if (min > 100) throw badOption(`--min must be a percentage, not ${min}`);
  const catalogs: CatalogStats[] = [];
  const outcome = await inLocaleFolders(settings, async (whole, { diagnostics, findings }) => {
    const folders = narrowed(whole, settings);
    needTranslations(folders);
    for (const folder of folders) {
      for await (const tally of (folder.kind === 'keyed' ? keyedTallies : gettextTallies)(
        folder,
        settings,
        diagnostics,
      )) {
        const catalog = count(tally, settings);
        catalogs.push(catalog);
        if (catalog.absent) diagnostics.push(behindTemplate(tally, catalog.absent));
        const share = shareToJudge(tally);
        if (share < min) findings.push(belowMinimum(catalog, share, min));
      }
    }
  });
  catalogs.sort((a, b) => compareText(a.locale, b.locale) || compareText(a.domain, b.domain));
  return { ...outcome, catalogs };
}

function count(
  { file: { locale, domain, name }, items, isSettled }: Tally,
  { missing, since }: Settings,
): CatalogStats {
  const all = { translated: 0, fuzzy: 0, untranslated: 0, absent: 0 };
  for (const { state } of items) all[state]++;
  const { absent, ...counts } = all;
  // A branch that adds no message has nothing left to translate.
  const percent = roundedDown(shareOf(items) ?? (since !== undefined && isSettled ? 100 : 0));
  const more = { ...(absent > 0 && { absent }), total: items.length, percent };
  return { locale, domain, file: name, ...counts, ...more, ...(missing && { missing: missingIn(items) }) };
}

/** Translations of messages that are gone must not make up for those that are lacking. */
function shareToJudge({ items, isSettled }: Tally): number {
  return Math.min(
    shareOf(items) ?? (isSettled ? 100 : 0),
    shareOf(items.filter(({ isGone }) => !isGone)) ?? 100,
  );
}

/** What is translated, in percent. */
function shareOf(items: readonly Item[]): number | undefined {
  const done = items.filter(({ state }) => state === 'translated');
  return items.length > 0 ? (done.length * 100) / items.length : undefined;
}

function roundedDown(percent: number): number {
  return Math.floor(percent * 10) / 10;
}

function missingIn(items: readonly Item[]): MissingMessage[] {
  const missing = items.flatMap(({ entry: { msgid, context, plural, line }, state, origin }) =>
    state === 'translated'
      ? []
      : [
          {
            msgid,
            context,
            plural,
            state: state === 'absent' ? 'untranslated' : state,
            line,
            ...origin,
          } as const,
        ],
  );
  return detached(missing);
}

function behindTemplate({ file, exists }: Tally, absent: number): Diagnostic {
  const message = `the file lacks ${counted(absent, 'message')} of its template`;
  const remedy = exists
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
