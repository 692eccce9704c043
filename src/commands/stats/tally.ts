/** The messages that count for each catalog, with their states. */

import { type Entry, keyOf } from '../../catalog/entry';
import { isSameLocale } from '../../catalog/locale';
import { isMessage, type State, stateOf } from '../../catalog/state';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { readPo } from '../../formats/po/read';
import {
  type CatalogFile,
  type LocaleFolder,
  placeFor,
  type TranslationFile,
  templateFor,
} from '../../locales/folder';
import { keyedStateOf, surplusIn } from '../../locales/keyed/gaps';
import { staleTranslations } from '../../locales/keyed/past';
import { keyedCatalogsIn } from '../../locales/keyed/visit';
import { loadCatalog } from '../../locales/load';
import { absentTranslations } from '../../locales/select';
import type { Settings } from '../../options/settings';
import { filesAt, type PastFiles } from '../../system/git/past-files';

export interface Item {
  readonly entry: Entry;
  /** `absent` is a message of the template that the file lacks. */
  readonly state: State | 'absent';
  /** The template no longer has it. */
  readonly isGone?: boolean;
  /** Where it stands, if not in the file. */
  readonly origin?: { readonly file: string; readonly line: number | undefined } | undefined;
}

export interface Tally {
  readonly file: TranslationFile;
  readonly exists: boolean;
  readonly items: readonly Item[];
  /** With no items, nothing was there to translate. */
  readonly isSettled: boolean;
}

export async function* keyedTallies(
  folder: LocaleFolder,
  settings: Settings,
  diagnostics: Diagnostic[],
): AsyncGenerator<Tally> {
  for await (const keyed of keyedCatalogsIn(folder, settings, diagnostics)) {
    const { file, opened, catalog, messages, since, originOf } = keyed;
    diagnostics.push(
      ...surplusIn(keyed),
      ...(since ? staleTranslations(keyed, since, settings.since ?? '') : []),
    );
    const items = (since ? [...since.changed] : messages).map((entry) => ({
      entry,
      state: since?.stale.has(entry) ? 'fuzzy' : keyedStateOf(entry, catalog.rule),
      origin: entry.line === undefined ? originOf(entry) : undefined,
    }));
    yield { file, exists: !!opened.bytes, items, isSettled: true };
  }
}

export async function* gettextTallies(
  folder: LocaleFolder,
  settings: Settings,
  diagnostics: Diagnostic[],
): AsyncGenerator<Tally> {
  const past = settings.since === undefined ? undefined : await filesAt(settings.since, settings.cwd);
  const wanted = new Map<string, { messages: readonly Entry[]; keys: Set<string>; old: Set<string> }>();
  for (const template of folder.templates) {
    const messages = loadCatalog(template, diagnostics)?.messages ?? [];
    wanted.set(template.domain, {
      messages,
      keys: new Set(messages.map(keyOf)),
      old: await keysAt(past, template),
    });
  }
  const tallyOf = async (file: TranslationFile, messages: readonly Entry[] | undefined): Promise<Tally> => {
    const template = wanted.get(file.domain);
    const old = template?.old ?? (await keysAt(past, file));
    const keys = new Set(template && messages?.map(keyOf));
    const name = templateFor(file, folder)?.name ?? '';
    const items: Item[] = [
      ...(messages ?? []).map((entry) => ({
        entry,
        state: stateOf(entry),
        isGone: template?.keys.has(keyOf(entry)) === false,
      })),
      ...(template?.messages ?? [])
        .filter((entry) => !keys.has(keyOf(entry)))
        .map((entry) => ({ entry, state: 'absent' as const, origin: { file: name, line: entry.line } })),
    ];
    const counted = past ? items.filter(({ entry, isGone }) => !isGone && !old.has(keyOf(entry))) : items;
    return {
      file,
      exists: !!messages,
      items: counted,
      isSettled: !!template || (!!past && items.length > 0),
    };
  };

  for (const file of folder.translations) {
    const messages = loadCatalog(file, diagnostics)?.messages;
    if (messages) yield await tallyOf(file, messages);
  }
  if (!settings.min) return void diagnostics.push(...absentTranslations(folder));
  for (const file of unstarted(folder, settings)) {
    const tally = await tallyOf(file, undefined);
    if (tally.items.length > 0) yield tally;
  }
}

/** The files that the folder's locales lack. Those that have only other domains count too. */
function unstarted(folder: LocaleFolder, { cwd, locale: asked }: Settings): TranslationFile[] {
  const { translations } = folder.whole;
  const locales = [...new Set(folder.named ? [] : translations.map(({ locale }) => locale))];
  return locales
    .filter((locale) => !asked?.length || asked.some((one) => isSameLocale(one, locale)))
    .flatMap((locale) => folder.templates.map((template) => placeFor(locale, template, folder, cwd)))
    .filter(
      ({ locale, domain }) => !translations.some((file) => file.locale === locale && file.domain === domain),
    );
}

/** Throws `Failure`. */
async function keysAt(past: PastFiles | undefined, { path, name }: CatalogFile): Promise<Set<string>> {
  const bytes = await past?.read(path);
  return new Set(bytes && readPo(bytes, name).entries.filter(isMessage).map(keyOf));
}
