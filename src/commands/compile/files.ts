/** The files that the catalogs of some locale folders become. */

import { extname, join } from 'node:path';
import { groupedBy } from '../../catalog/grouped';
import { attempt, type Diagnostic, hasErrors } from '../../diagnostics/diagnostic';
import { filledIn, type LocaleFolder, placeFor, type TranslationFile } from '../../locales/folder';
import { FolderReader, type Read } from '../../locales/reader';
import { soundTranslation } from '../../locales/translations';
import type { Settings } from '../../options/settings';
import { pathFrom } from '../../system/paths';
import { currentBytes } from '../../system/read';
import type { Output } from '../../system/writing/write';
import { compiledCatalogOf, pseudoCatalogOf } from './compiled-catalog';
import { fallbackTexts } from './fallbacks';
import type { CompiledCatalog, CompiledFormat, Destination } from './formats/format';
import { compiledFormatNamed } from './formats/table';
import { PSEUDO_LOCALE } from './pseudo';

export interface Job {
  /** What diagnostics call the catalog. */
  readonly name: string;
  readonly format: CompiledFormat;
  readonly destination: Destination;
  /** Nothing, after errors. */
  compile(): CompiledCatalog | undefined;
}

/** One for each translation, and one for each template, which becomes the pseudo-locale. */
export function jobsIn(folder: LocaleFolder, diagnostics: Diagnostic[], read?: Read): Job[] {
  const { settings } = folder;
  const reader = new FolderReader(folder, { ...settings, diagnostics, ...(read && { read }) });
  const format = compiledFormatNamed(settings.format);
  const jobFor = (name: string, place: TranslationFile, compile: Job['compile']): Job => ({
    name,
    format,
    destination: {
      path: pathOf(place, format, settings),
      source: place.path,
      settings,
      warn: (problem) => void diagnostics.push({ ...problem, severity: 'warning', file: name }),
    },
    compile: () => attempt(compile, diagnostics),
  });
  return [
    ...folder.translations.map((file) =>
      jobFor(file.name, file, () => {
        const translation = soundTranslation(reader, file, diagnostics);
        const fallbacks = format.fallsBack ? fallbackTexts(file, reader) : undefined;
        return translation && compiledCatalogOf(translation, settings, diagnostics, fallbacks);
      }),
    ),
    ...folder.templates.map((file) =>
      jobFor(file.name, placeFor(PSEUDO_LOCALE, file, folder), () =>
        pseudoCatalogOf(reader.soundTemplateOf(file), file.domain),
      ),
    ),
  ];
}

function pathOf(
  { path, locale, domain }: TranslationFile,
  format: CompiledFormat,
  settings: Settings,
): string {
  const { compiledFolder = '', fileName = format.fileName, beside, given } = settings;
  if (beside && given.compiledFolder === undefined)
    return path.replace(/\.\w+$/, '') + extname(format.fileName);
  return join(compiledFolder, filledIn(fileName, locale, domain));
}

export function* compiledFiles(
  folders: readonly LocaleFolder[],
  diagnostics: Diagnostic[],
): Generator<Output> {
  const jobs = folders.flatMap((folder) => jobsIn(folder, diagnostics));
  for (const [path, sharing] of groupedBy(jobs, ({ destination }) => destination.path)) {
    const [{ format, destination, name: first }] = sharing;
    const outputAt = (at: string, content: Buffer) => {
      const name = pathFrom(destination.settings.cwd, at);
      return { path: at, name, was: currentBytes(at, name), content };
    };
    const contents: Buffer[] = [];
    for (const job of sharing) {
      const catalog = job.compile();
      if (!catalog) continue;
      if (contents.length > 0 && !(job.format === format && format.joined))
        diagnostics.push({
          severity: 'error',
          code: 'same-output',
          file: job.name,
          message: `this file and ${first} would both become ${pathFrom(destination.settings.cwd, path)}`,
          remedy: 'keep one, or use --beside',
        });
      contents.push(job.format.contentOf(catalog, job.destination));
      for (const [at, content] of job.format.companionsOf?.(catalog, job.destination) ?? [])
        yield outputAt(at, content);
    }
    const [only, second] = contents;
    if (only)
      yield outputAt(
        path,
        second && format.joined && !hasErrors(diagnostics) ? format.joined(contents) : only,
      );
  }
}
