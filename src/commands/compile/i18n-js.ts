/** `compile --format i18n-js`: Rails' locale files to the bundles that the gem's configuration asks for. */
import { resolve } from 'node:path';
import fastGlob from 'fast-glob';
import type { Step } from '../../catalog/keyed/leaf';
import { isSameLocale } from '../../catalog/locale';
import { type Diagnostic, diagnosticOf, Failure, hasErrors } from '../../diagnostics/diagnostic';
import { compareText, inReadingOrder } from '../../diagnostics/order';
import { quoted } from '../../diagnostics/wording';
import type { Input } from '../../formats/format';
import { bundlesFor } from '../../formats/i18n-js';
import { withMarks } from '../../formats/i18n-js/marks';
import { inNfc, loadTranslations } from '../../formats/i18n-js/translations';
import { kindOf } from '../../locales/finding/files';
import { writeUnlessErrors } from '../../locales/outcome';
import { badOption } from '../../options/checks';
import type { Settings } from '../../options/settings';
import { pathFrom, slashed } from '../../system/paths';
import { currentBytes, readBytes } from '../../system/read';
import type { Output } from '../../system/writing/write';

const LOCALES = 'config/locales';
/** Links may lead in a circle. */
const DEEPEST = 12;
/** Version 4's, then version 3's. */
const CONFIGURATIONS = ['config/i18n.yml', 'config/i18n-js.yml'];

/** Rejects only for bad options. */
export async function compileBundles(settings: Settings) {
  const { beside, fileName, pseudo, domain } = settings.given;
  if (beside || fileName || pseudo || domain?.length)
    throw badOption(
      "the gem's configuration says what goes into each bundle, and where",
      'leave out --beside, --file-name, --pseudo and --domain',
    );
  const diagnostics: Diagnostic[] = [];
  let outputs: Output[] = [];
  try {
    outputs = outputsOf(settings, diagnostics);
  } catch (thrown) {
    diagnostics.push(diagnosticOf(thrown));
  }
  const written = await writeUnlessErrors(outputs, diagnostics, settings.staged);
  const status = hasErrors(diagnostics) ? 2 : 0;
  return { status, diagnostics: inReadingOrder(diagnostics), fileCount: outputs.length, written } as const;
}

function outputsOf(settings: Settings, diagnostics: Diagnostic[]): Output[] {
  const { cwd, sourceLocale = 'en', locale: asked = [], localeFolder, normalize, markers } = settings;
  const inputOf = (path: string, bytes?: Buffer): Input => {
    const name = pathFrom(cwd, path);
    const warn: Input['warn'] = (warning) =>
      void diagnostics.push({ file: name, ...warning, severity: 'warning' });
    return { name, bytes: bytes ?? readBytes(path, name), warn };
  };
  // A configured destination is for the other formats.
  const { compiledFolder } = settings.given;
  const folders = (localeFolder?.length ? localeFolder : [resolve(cwd, LOCALES)]).map(slashed);
  const loaded = loadTranslations(
    folders.flatMap((path) => localeFilesAt(path, cwd)).map((path) => inputOf(path)),
  );
  const absent = asked.find(
    (one) => ![...loaded.members.keys()].some((key) => isSameLocale(one, String(key))),
  );
  if (absent)
    throw new Failure({ code: 'unknown-locale', message: `there is no locale ${quoted(absent)} here` });

  const roots = [
    cwd,
    ...folders.flatMap((path) => /^.*(?=\/config\/locales(?:\/|$))/.exec(path) ?? []).reverse(),
  ];
  const found = configurationIn(roots, cwd);
  const config = found ? inputOf(found.path) : inputOf(resolve(cwd, 'config/i18n-js.yml'), Buffer.alloc(0));
  const defaultLocale =
    [...loaded.members.keys()].map(String).find((one) => isSameLocale(one, sourceLocale)) ?? sourceLocale;
  const translations = markers ? withMarks(loaded, defaultLocale) : loaded;
  const bundles = bundlesFor(config, {
    translations: normalize ? inNfc(translations) : translations,
    defaultLocale,
    isWanted: (locale: Step) => asked.length === 0 || asked.some((one) => isSameLocale(one, String(locale))),
  });
  // Of two bundles for one file, the gem leaves the later.
  const texts = new Map(
    bundles.map(({ path, text }) => [resolve(compiledFolder ?? found?.root ?? cwd, path), text]),
  );
  return [...texts].map(([path, text]) => {
    const name = pathFrom(cwd, path);
    return { path, name, was: currentBytes(path, name), content: Buffer.from(text) };
  });
}

/** Rails loads a folder's files in the order of their paths. Throws `Failure`. */
function localeFilesAt(path: string, cwd: string): string[] {
  const kind = kindOf(path, cwd);
  if (kind === 'file') return [path];
  const paths = fastGlob.sync('**/*.{yml,yaml,rb}', { cwd: path, absolute: true, deep: DEEPEST });
  if (paths.length > 0) return paths.sort(compareText);
  throw new Failure({
    code: kind ? 'no-catalogs' : 'missing-path',
    file: pathFrom(cwd, path),
    message: kind ? "none of Rails' locale files is here" : 'no such folder',
    remedy: 'name the folder with the YAML files; potsmith convert makes those from .po files',
  });
}

/** Other gems have a `config/i18n.yml` too, with no `translations` in it. */
function configurationIn(roots: readonly string[], cwd: string): { root: string; path: string } | undefined {
  return roots
    .flatMap((root) => CONFIGURATIONS.map((name) => ({ root, path: resolve(root, name) })))
    .find(({ path }) => {
      const bytes = currentBytes(path, pathFrom(cwd, path));
      return bytes && (path.endsWith('-js.yml') || bytes.includes('translations'));
    });
}
