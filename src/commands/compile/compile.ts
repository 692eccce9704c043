import { join } from 'node:path';
import { isSameLocale } from '../../catalog/locale';
import { ENGLISH, pluralRuleOf } from '../../catalog/plurals/rule';
import { stateOf } from '../../catalog/state';
import { translationHeader } from '../../catalog/translation-header';
import type { Diagnostic, Outcome } from '../../diagnostics/diagnostic';
import type { CatalogFile, LocaleFolder, TranslationFile } from '../../locales/folder';
import { lacksLocaleFolder } from '../../locales/folder';
import { errorAt, loadCatalog } from '../../locales/load';
import { inLocaleFolder, writeUnlessErrors } from '../../locales/outcome';
import { narrowed, needTemplates, needTranslations } from '../../locales/select';
import { badOption } from '../../options/checks';
import type { FolderOptions, Options, TranslationOptions, Written } from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';
import { OPTIONS } from '../../options/table';
import { checkOption } from '../../options/validate';
import { pathFrom } from '../../system/paths';
import { currentBytes } from '../../system/read';
import type { Output } from '../../system/writing/write';
import { emptyFormProblem } from './empty-forms';
import { COMPILED_FORMATS, type CompiledFormat, type Shipment } from './formats';
import { PSEUDO_LOCALE, pseudoTranslated } from './pseudo';

export type CompileOptions = Written<
  FolderOptions & Pick<TranslationOptions, 'format' | 'compiledFolder' | 'pseudo'>
>;

export interface CompileResult extends Outcome {
  /** How many catalogs were compiled. */
  readonly fileCount: number;
  /** The files that were created or replaced. */
  readonly written: readonly string[];
}

/** Does the work of `potsmith compile`. Rejects only for bad options. */
export async function compile(options: CompileOptions = {}): Promise<CompileResult> {
  return compileWith(await resolveSettings(withDestination(options), lacksEitherFolder));
}

export function lacksEitherFolder(options: Options): boolean {
  return lacksLocaleFolder(options) || options.compiledFolder === undefined;
}

/** Given to `compile` itself, an output folder is where it writes. A configured one is the locale folder. */
export function withDestination<T extends Pick<Options, 'outputFolder' | 'compiledFolder'>>(given: T): T {
  if (given?.outputFolder === undefined || given.compiledFolder !== undefined) return given;
  return { ...given, outputFolder: undefined, compiledFolder: given.outputFolder };
}

export async function compileWith(settings: Settings): Promise<CompileResult> {
  const { cwd, compiledFolder, format = 'mo', pseudo } = settings;
  checkOption('--format', { ...OPTIONS.format, choices: Object.keys(COMPILED_FORMATS) }, format, cwd);
  if (compiledFolder === undefined) {
    const remedy = 'say where the compiled files go, or set compiledFolder in the configuration';
    throw badOption('--output-folder is required', remedy);
  }
  let fileCount = 0;
  let written: string[] = [];
  const outcome = await inLocaleFolder(settings, async (whole, { diagnostics }) => {
    const folder = pseudo ? narrowedBesidePseudo(whole, settings) : narrowed(whole, settings);
    if (pseudo) needTemplates(folder);
    else needTranslations(folder);
    const chosen = pseudo ? folder : { ...folder, templates: [] };
    fileCount = chosen.translations.length + chosen.templates.length;
    const outputs = compiledFiles(chosen, COMPILED_FORMATS[format], { compiledFolder, cwd }, diagnostics);
    written = await writeUnlessErrors(outputs, diagnostics);
  });
  return { ...outcome, fileCount, written };
}

/** The pseudo-locale has no file, but may be asked for by name, even alone. */
function narrowedBesidePseudo(whole: LocaleFolder, { locale: asked = [], domain }: Settings): LocaleFolder {
  const locale = asked.filter((name) => !isSameLocale(name, PSEUDO_LOCALE));
  const folder = narrowed(whole, { locale, domain });
  return asked.length > 0 && locale.length === 0 ? { ...folder, translations: [] } : folder;
}

/** Compiles each translation, and each template as the pseudo-locale. */
function* compiledFiles(
  { translations, templates }: LocaleFolder,
  { pathOf, contentOf }: CompiledFormat,
  { compiledFolder, cwd }: { compiledFolder: string; cwd: string },
  diagnostics: Diagnostic[],
): Generator<Output> {
  const origins = new Map<string, string>();
  const files: (TranslationFile | CatalogFile)[] = [...translations, ...templates];
  for (const file of files) {
    const shipment = 'locale' in file ? shipmentOf(file, diagnostics) : pseudoShipmentOf(file, diagnostics);
    if (!shipment) continue;
    const path = join(compiledFolder, pathOf(shipment));
    const name = pathFrom(cwd, path);
    if (origins.has(path)) {
      const message = `this file and ${origins.get(path)} would both become ${name}`;
      diagnostics.push({
        severity: 'error',
        code: 'same-output',
        file: file.name,
        message,
        remedy: 'keep one',
      });
    }
    origins.set(path, file.name);
    yield { path, name, was: currentBytes(path, name), content: contentOf(shipment) };
  }
}

function shipmentOf(file: TranslationFile, diagnostics: Diagnostic[]): Shipment | undefined {
  const catalog = loadCatalog(file, diagnostics);
  if (!catalog) return undefined;
  const { header } = catalog;
  const messages = catalog.messages.filter((entry) => stateOf(entry) === 'translated');
  // Some runtimes run the rule as code, so a faulty one never ships. Only plurals need it mended.
  const rule = pluralRuleOf(header);
  if ('code' in rule) {
    const isNeeded = messages.some(({ plural }) => plural !== undefined);
    diagnostics.push({ ...errorAt(file, header, rule), severity: isNeeded ? 'error' : 'warning' });
  } else {
    for (const entry of catalog.messages) {
      const problem = emptyFormProblem(entry, rule);
      if (problem) diagnostics.push({ ...errorAt(file, entry, problem), severity: 'warning' });
    }
  }
  const pluralForms = 'text' in rule ? rule.text : ENGLISH;
  return { locale: file.locale, domain: file.domain, header, pluralForms, messages };
}

function pseudoShipmentOf(file: CatalogFile, diagnostics: Diagnostic[]): Shipment | undefined {
  const template = loadCatalog(file, diagnostics);
  if (!template) return undefined;
  return {
    locale: PSEUDO_LOCALE,
    domain: file.domain,
    header: translationHeader(template.header, PSEUDO_LOCALE, ENGLISH),
    pluralForms: ENGLISH,
    messages: template.messages.map(pseudoTranslated),
  };
}
