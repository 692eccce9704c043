import type { Parse } from '../../../parsers/syntax';
import { Failure } from '../../diagnostics/diagnostic';
import { alternatives, didYouMean } from '../../diagnostics/wording';
import type { Language } from './language';
import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from './table';

/** A file's language and, in `x.js.erb`, the language that it produces. */
export type Layers = readonly [outer: LanguageName, inner?: LanguageName];

/** The user's word on a language: for one extension or, if that is empty, for every file. */
export interface LanguageChoice {
  readonly extension: string;
  readonly name: LanguageName;
}

const BY_EXTENSION = new Map(
  LANGUAGE_NAMES.flatMap((name) => LANGUAGES[name].extensions.map((extension) => [extension, name] as const)),
);

/** Extensions of two parts, such as `.blade.php`, by the language that their last part alone would give. */
const LONGER = new Map<LanguageName | undefined, string[]>();
for (const extension of BY_EXTENSION.keys()) {
  if (extension === extensionOf(extension)) continue;
  const shorter = BY_EXTENSION.get(extensionOf(extension));
  LONGER.set(shorter, [...(LONGER.get(shorter) ?? []), extension]);
}

export function languagesOf(layers: Layers): Language[] {
  return layers.flatMap((name) => (name ? [LANGUAGES[name]] : []));
}

/** Each `require` in the bundle copies its module's exports, which is too slow to do for each file. */
const parsers = new Map<LanguageName, Parse>();

export function parserFor([outer, inner]: Layers): Parse {
  const { load, loadOver } = LANGUAGES[outer];
  if (inner && loadOver) return loadOver(LANGUAGES[inner].load);
  const parse = parsers.get(outer) ?? load();
  parsers.set(outer, parse);
  return parse;
}

/** A file's layers by its name. The first choice that applies wins over the table. */
export function layersOf(file: string, choices: readonly LanguageChoice[]): Layers | undefined {
  const outer = languageOf(file, choices);
  if (!outer || !LANGUAGES[outer].loadOver) return outer && [outer];
  const byExtension = choices.filter(({ extension }) => extension !== '');
  const inner = languageOf(file.slice(0, file.lastIndexOf('.')), byExtension);
  return inner && inner !== outer ? [outer, inner] : [outer];
}

function languageOf(file: string, choices: readonly LanguageChoice[]): LanguageName | undefined {
  const chosen = choices.find(({ extension }) => file.toLowerCase().endsWith(extension));
  if (chosen) return chosen.name;
  const name = BY_EXTENSION.get(extensionOf(file));
  const longer = LONGER.get(name)?.find((extension) => file.toLowerCase().endsWith(extension));
  return longer ? BY_EXTENSION.get(longer) : name;
}

export function extensionOf(file: string): string {
  const dot = file.lastIndexOf('.');
  return dot > file.lastIndexOf('/') ? file.slice(dot).toLowerCase() : '';
}

/** Reads `[.EXT=]NAME`. */
export function parseLanguageChoice(text: string): LanguageChoice {
  const equals = text.indexOf('=');
  const extension =
    equals > 0
      ? text
          .slice(0, equals)
          .toLowerCase()
          .replace(/^\*?\.?/, '.')
      : '';
  return { extension, name: languageNamed(text.slice(equals + 1)) };
}

export function languageNamed(typed: string): LanguageName {
  const name = LANGUAGE_NAMES.find((known) => known === typed.toLowerCase());
  if (name) return name;
  throw new Failure({
    code: 'bad-option',
    message: `"${typed}" is not a language that potsmith reads`,
    remedy: didYouMean(typed, LANGUAGE_NAMES) ?? `use ${alternatives(LANGUAGE_NAMES)}`,
  });
}
