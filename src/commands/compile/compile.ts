import { isSameLocale } from '../../catalog/locale';
import { Failure, type Outcome } from '../../diagnostics/diagnostic';
import { type LocaleFolder, lacksLocaleFolder } from '../../locales/folder';
import { inLocaleFolders, writeUnlessErrors } from '../../locales/outcome';
import { narrowed, needTemplates, needTranslations } from '../../locales/select';
import { badOption } from '../../options/checks';
import type { FolderOptions, Options, Written } from '../../options/options';
import { projectsOf } from '../../options/projects';
import { resolveSettings, type Settings } from '../../options/settings';
import { compiledFiles } from './files';
import { checkFormatName } from './formats/table';
import type * as I18nJs from './i18n-js';
import { PSEUDO_LOCALE } from './pseudo';

export type CompileOptions = Written<
  FolderOptions &
    Pick<
      Options,
      | 'format'
      | 'compiledFolder'
      | 'fileName'
      | 'beside'
      | 'script'
      | 'useFuzzy'
      | 'normalize'
      | 'pseudo'
      | 'markers'
    >
>;

export interface CompileResult extends Outcome {
  /** How many catalogs were compiled. */
  readonly fileCount: number;
  /** The files that were created or replaced. */
  readonly written: readonly string[];
}

/** Does the work of `potsmith compile`. Rejects only for bad options. */
export async function compile(options: CompileOptions = {}): Promise<CompileResult> {
  return compileWith(await resolveSettings('compile', withDestination(options), lacksEitherFolder));
}

export function lacksEitherFolder(options: Options): boolean {
  if (options.format === 'i18n-js') return false;
  return lacksLocaleFolder(options) || (options.compiledFolder === undefined && !options.beside);
}

/** Given to `compile` itself, an output folder is where it writes. A configured one is the locale folder. */
export function withDestination<T extends Pick<Options, 'outputFolder' | 'compiledFolder'>>(given: T): T {
  if (given?.outputFolder === undefined || given.compiledFolder !== undefined) return given;
  return { ...given, outputFolder: undefined, compiledFolder: given.outputFolder };
}

export async function compileWith(settings: Settings): Promise<CompileResult> {
  const { format = 'mo', pseudo, staged } = settings;
  const projects = projectsOf(settings);
  for (const one of projects) checkFormatName(one.format);
  if (format === 'i18n-js') return (require('./i18n-js') as typeof I18nJs).compileBundles(settings);
  if (!projects.some(hasDestination))
    throw badOption(
      '--output-folder is required',
      'say where the compiled files go, use --beside, or set compiledFolder in the configuration',
    );
  if (settings.given.beside && (settings.given.compiledFolder ?? settings.given.fileName) !== undefined)
    throw badOption(
      '--beside says where each file goes and what it is called',
      'leave out --output-folder and --file-name',
    );
  let fileCount = 0;
  let written: string[] = [];
  const outcome = await inLocaleFolders(settings, async (all, { diagnostics }) => {
    const whole = all.filter((folder) => hasDestination(folder.settings));
    const folders = pseudo ? narrowedBesidePseudo(whole, settings) : narrowed(whole, settings);
    needSourceTexts(folders);
    if (!staged) (pseudo ? needTemplates : needTranslations)(folders);
    const chosen = folders.map((folder) => (folder.settings.pseudo ? folder : { ...folder, templates: [] }));
    fileCount = chosen.flatMap(({ translations, templates }) => [...translations, ...templates]).length;
    written = await writeUnlessErrors(compiledFiles(chosen, diagnostics), diagnostics, staged);
  });
  return { ...outcome, fileCount, written };
}

export function hasDestination({ compiledFolder, beside, format }: Options): boolean {
  return compiledFolder !== undefined || !!beside || format === 'i18n-js';
}

function needSourceTexts(folders: readonly LocaleFolder[]): void {
  const keyed = folders.find(({ isBilingual }) => !isBilingual);
  if (!keyed) return;
  const remedy = 'programs load files with keys as they are; for another format, use potsmith convert';
  throw new Failure({ code: 'no-catalogs', file: keyed.name, message: 'no .po file found', remedy });
}

/** The pseudo-locale has no file, but may be asked for by name, even alone. */
function narrowedBesidePseudo(
  whole: readonly LocaleFolder[],
  { locale: asked = [], domain }: Settings,
): LocaleFolder[] {
  const locale = asked.filter((name) => !isSameLocale(name, PSEUDO_LOCALE));
  const folders = narrowed(whole, { locale, domain });
  return asked.length > 0 && locale.length === 0
    ? folders.map((folder) => ({ ...folder, translations: [] }))
    : folders;
}
