/** The texts that ship for a message which has no translation of its own, if the program has none for it. */

import type { Entry } from '../../catalog/entry';
import { identityOf } from '../../catalog/lingui';
import { isSameLocale } from '../../catalog/locale';
import { stateOf } from '../../catalog/state';
import type { TranslationFile } from '../../locales/folder';
import type { FolderReader } from '../../locales/reader';

/** Entries by their identity. */
export type Texts = ReadonlyMap<string, Entry>;

/** Those of the wider locales that the folder has, as `es` is for `es-MX`, and then the source language's. Throws `Failure`. */
export function fallbackTexts({ locale, domain }: TranslationFile, reader: FolderReader): Texts[] {
  const wider = [...locale.matchAll(/[-_@]/g)].map(({ index }) => locale.slice(0, index)).reverse();
  const files = wider.flatMap((name) =>
    reader.folder.whole.translations.filter(
      (file) => file.domain === domain && isSameLocale(file.locale, name),
    ),
  );
  const textsOf = (file: TranslationFile): Texts =>
    new Map(
      reader
        .translationOf(file)
        .messages.filter((entry) => stateOf(entry) === 'translated')
        .map((entry) => [identityOf(entry), entry]),
    );
  return [...files.map(textsOf), reader.sourceTexts(domain)];
}

export function fallbacksIn(all: readonly Texts[], entry: Entry): string[] {
  const identity = identityOf(entry);
  return [...all.flatMap((texts) => texts.get(identity)?.translations[0] || []), entry.msgid];
}
