/** The export of version 3: scripts that add to `I18n.translations`. */
import type { Step } from '../../catalog/keyed/leaf';
import { type Branch, type Data, type Member, NULL } from '../nested/tree';
import { type Application, type Bundle, pathWith } from './bundle';
import { at, hashOf, isHash, type Pair, pairsOf, sorted, withFallback } from './hashes';
import { compactJson, prettyJson } from './json';
import { entriesIn, isSymbol, namesIn, settingIn, stringIn, switchIn } from './settings';

const DEFAULT_FILE = 'public/javascripts/translations.js';
const LOCALE = '%{locale}';
const NO_SETTINGS: Member = { data: NULL };

/** Throws `SourceError` for a fault in the configuration, and `Failure`. */
export function bundlesOfVersion3(config: Member, application: Application): Bundle[] {
  const { translations, defaultLocale, isWanted } = application;
  const locales =
    namesIn(config, 'js_available_locales')?.map(({ name }) => name) ?? availableIn(translations);
  const all = sliced(translations, locales);
  const wanted = (hash: Branch) => sliced(hash, [...hash.members.keys()].filter(isWanted));
  const entries = entriesIn(config);
  if (!entries) return [{ path: DEFAULT_FILE, text: textOf(wanted(all), NO_SETTINGS, NO_SETTINGS) }];

  return entries.flatMap(({ entry, file }) => {
    const { members } = chosenBy(entry, all);
    for (const locale of locales)
      for (const fallback of fallbacksOf(locale, config, defaultLocale))
        members.set(locale, { data: withFallback(members.get(fallback)?.data, members.get(locale)?.data) });
    const result: Branch = { kind: 'map', members };
    if (members.size === 0) return [];
    if (!file.includes(LOCALE)) return [{ path: file, text: textOf(wanted(result), entry, config) }];
    return locales.filter(isWanted).map((locale) => ({
      path: pathWith(file, LOCALE, locale),
      text: textOf(sliced(result, [locale]), entry, config),
    }));
  });
}

/** I18n does not count a locale that has only its plural rule. */
function availableIn(translations: Branch): string[] {
  return pairsOf(translations).flatMap(([locale, data]) =>
    pairsOf(data).some(([key]) => key !== 'i18n') ? [String(locale)] : [],
  );
}

function sliced(hash: Branch, keys: readonly Step[]): Branch {
  return hashOf(keys.flatMap((key): Pair[] => (hash.members.has(key) ? [[key, at(hash, key) as Data]] : [])));
}

function chosenBy(entry: Member, all: Branch): Branch {
  const scopes = (key: string) => namesIn(entry, key)?.map(({ name }) => name.split('.'));
  const kept = (scopes('except') ?? []).reduce<Data>(without, all);
  return (scopes('only') ?? [['*']]).reduce((sum, scope) => withFallback(sum, within(kept, scope)), hashOf());
}

function without(data: Data, [name, ...rest]: readonly string[]): Data {
  if (!isHash(data)) return data;
  return hashOf(
    pairsOf(data).flatMap(([key, one]): Pair[] => {
      if (name !== '*' && key !== '*' && key !== name) return [[key, one]];
      return rest.length === 0 ? [] : [[key, without(one, rest)]];
    }),
  );
}

/** Where a scope goes on and the data does not, the gem leaves a null under the last name that it found. */
function within(data: Data, [name, ...rest]: readonly string[]): Data {
  if (name === undefined) return data;
  if (name === '*' && isHash(data)) {
    const pairs = pairsOf(data).map(([key, one]): Pair => [key, within(one, rest)]);
    return hashOf(pairs.filter(([, one]) => one !== NULL));
  }
  const found = at(data, name);
  return found ? hashOf([[name, within(found, rest)]]) : NULL;
}

function fallbacksOf(locale: string, config: Member, defaultLocale: string): string[] {
  if (switchIn(config, 'fallbacks') === false) return [];
  const setting = settingIn(config, 'fallbacks');
  const isDefault =
    !setting ||
    isSymbol(setting.data, 'default_locale') ||
    (setting.data.kind === 'scalar' && setting.data.value?.type === 'boolean');
  if (isDefault) return [defaultLocale];
  const names = isHash(setting.data) ? namesIn(setting, locale) : namesIn(config, 'fallbacks');
  return names?.map(({ name }) => name) ?? [defaultLocale];
}

function textOf(translations: Branch, entry: Member, config: Member): string {
  const isOn = (key: string) => switchIn(entry, key) ?? switchIn(config, key);
  const ordered = isOn('sort_translation_keys') === false ? translations : sorted(translations);
  const isPretty = switchIn(entry, 'pretty_print');
  if (isOn('json_only')) return (isPretty ? prettyJson : compactJson)(ordered);

  const store = `${stringIn(entry, 'namespace') ?? 'I18n'}.translations`;
  const lines = pairsOf(ordered).map(([locale, data]) => {
    const place = `${store}[${JSON.stringify(locale)}]`;
    const value = isPretty
      ? prettyJson(data)
      : `JSON.parse('${compactJson(data).replace(/['\\]/g, '\\$&')}')`;
    return `${place} = ${isOn('js_extend') === false ? value : `I18n.extend((${place} || {}), ${value})`};\n`;
  });
  const [prefix = '', suffix = ''] = [stringIn(entry, 'prefix'), stringIn(entry, 'suffix')];
  return `${prefix}${store} || (${store} = {});\n${lines.join('')}${suffix}`;
}
