import { hasText } from '../../catalog/state';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { attempt, OUTDATED } from '../../diagnostics/diagnostic';
import { counted } from '../../diagnostics/wording';
import type { FoundFolder, TranslationFile } from '../../locales/folder';
import type { Report } from '../../locales/outcome';
import type { ReaderOptions } from '../../locales/reader';
import { FolderReader } from '../../locales/reader';
import type { Translation, UpdateOptions } from '../../locales/store/store';
import { isVoid, soundTranslation, surplusIn } from '../../locales/translations';
import type { Options } from '../../options/options';
import type { Output } from '../../system/writing/write';

/** Plain data, so that another thread can take it. */
export interface Task {
  readonly file: TranslationFile;
  readonly folder: FoundFolder;
  readonly options: UpdateOptions & Pick<Options, 'check' | 'sourceLocale'> & Pick<ReaderOptions, 'staged'>;
}

export interface Merged extends Report {
  readonly output?: Output | undefined;
}

const FEWEST_FOR_ALARM = 20;

/** Tasks come by folder, so only the last one's reader is kept. */
export function fileMerger(): (task: Task) => Merged {
  const diagnostics: Diagnostic[] = [];
  let reader: FolderReader | undefined;
  return ({ file, folder, options }) => {
    if (reader?.folder !== folder) reader = new FolderReader(folder, { ...options, diagnostics });
    const { reformats, obsolete = true, addLocation = 'full' } = options;
    const mayStay = !reformats && obsolete && addLocation === 'full';
    if (mayStay && attempt(() => reader?.isInStep(file), [])) return { findings: [], diagnostics: [] };
    const translation = soundTranslation(reader, file, diagnostics);
    const merged = translation && attempt(() => mergeFile(translation, options, diagnostics), diagnostics);
    return { findings: [], ...merged, diagnostics: structuredClone(diagnostics.splice(0)) };
  };
}

function mergeFile(
  translation: Translation,
  options: Task['options'],
  diagnostics: Diagnostic[],
): Partial<Merged> {
  if (isVoid(translation)) return {};
  const { path, name, bytes: was } = translation.store;
  if (!was) {
    const remedy = `run potsmith init ${translation.file.locale}`;
    diagnostics.push({
      severity: 'warning',
      code: 'no-translation',
      file: name,
      message: 'there is no such file yet',
      remedy,
    });
    return {};
  }
  diagnostics.push(...surplusIn(translation), ...missingIn(translation));
  const update = translation.update(options);
  diagnostics.push(...massObsoletion(translation));
  if (!options.check) return { output: { path, name, was, content: update.bytes(), isTranslation: true } };
  const outdated = update.outdated();
  return {
    findings: outdated
      ? [structuredClone({ severity: 'error', code: OUTDATED, file: name, ...outdated })]
      : [],
  };
}

/** Names the keys that a file lacks, where it has no harmless way to show them. */
function missingIn(translation: Translation): Diagnostic[] {
  const { name, holds } = translation.store;
  const missing =
    holds.sourceTexts || holds.nullFallsBack ? [] : translation.units().filter(({ isMissing }) => isMissing);
  if (missing.length === 0) return [];
  const message = `the file lacks ${counted(missing.length, 'key')} of the source language`;
  const details = missing.map(({ key }) => `+ ${key}`);
  return [
    {
      severity: 'warning',
      code: 'missing-key',
      file: name,
      message,
      details,
      remedy: 'potsmith edit lists them',
    },
  ];
}

/** So many translations seldom go at once, unless the template was made with the wrong settings. */
function massObsoletion(translation: Translation): Diagnostic[] {
  const { name, holds } = translation.store;
  const translated = holds.obsolete
    ? translation.units().filter(({ entry, isMissing }) => !isMissing && hasText(entry))
    : [];
  const lost = translated.filter(({ isSurplus }) => isSurplus).length;
  if (lost < FEWEST_FOR_ALARM || lost <= translated.length / 2) return [];
  const message = `the template lacks ${lost} of this file's ${counted(translated.length, 'translated message')}, so those become obsolete`;
  return [
    {
      severity: 'warning',
      code: 'mass-obsoletion',
      file: name,
      message,
      remedy: 'check the keywords and inputs, as potsmith setup --dry-run does',
    },
  ];
}
