/** What one locale of the input has for the output. */

import type { Catalog } from '../../catalog/catalog';
import type { Leaf } from '../../catalog/keyed/leaf';
import { catalogOfLeaves } from '../../catalog/keyed/to-catalog';
import { underRule } from '../../catalog/plurals/categories';
import type { PluralRule } from '../../catalog/plurals/rule';
import { usualRuleOf } from '../../catalog/plurals/usual';
import { hasText, inNfc } from '../../catalog/state';
import type { Warn } from '../../formats/format';
import { untranslated } from '../../locales/merging/merge-entry';
import { convertible } from '../../locales/store/bilingual';
import type { Import, Store } from '../../locales/store/store';
import { statedAs } from '../../locales/store/store';
import type { Settings } from '../../options/settings';
import type { Conversion } from './conversions';
import { warnOfLosses } from './losses';
import type { Renaming } from './renaming';
import { renamed } from './renaming';
import type { SourceLookup } from './source';

export interface Context {
  readonly settings: Settings;
  readonly sourceOf: SourceLookup;
  readonly map: KeyMap | undefined;
}

interface KeyMap {
  readonly pairs: readonly Renaming[];
  readonly warn: Warn;
}

/** Throws `Failure`. */
export function importFor(conversion: Conversion, context: Context): Import {
  const { from, to } = conversion;
  const { map, settings } = context;
  const source = sourceFor(conversion, context);
  if (from.holds.sourceTexts && !from.bytes?.length)
    from.warn({ code: 'not-read', message: 'this file is empty', remedy: 'save or export it again' });
  const catalog = isTemplate(to)
    ? templateOf(from, source ?? [])
    : map
      ? renamedCatalog(conversion, source ?? [], map)
      : translationsOf(conversion, source ?? [], settings);
  if (!map) warnOfLosses(conversion, catalog);
  const entries = settings.normalize ? catalog.entries.map(inNfc) : catalog.entries;
  return {
    catalog: { ...catalog, entries, sourceLocale: catalog.sourceLocale ?? settings.sourceLocale ?? 'en' },
    source: source ?? [],
    from: from.holds,
    hasCurrentSource: !from.holds.sourceTexts && source !== undefined,
    hasCurrentValues: !from.holds.sourceTexts && !map,
  };
}

function isTemplate({ path }: Store): boolean {
  return path.endsWith('.pot');
}

/** A template is made of the input's own texts. */
function sourceFor(
  { from, to, locale }: Conversion,
  { settings, sourceOf, map }: Context,
): readonly Leaf[] | undefined {
  const { sourceLocale = 'en' } = settings;
  if (isTemplate(to) && !from.holds.sourceTexts && settings.source === undefined)
    return from.sourceLeavesOf(sourceLocale);
  const source = sourceOf(map ? [to] : [from, to], locale);
  if (!source && !map && !from.holds.sourceTexts && to.holds.review) {
    const message = `there is no file for ${sourceLocale} beside this one, so the keys stand for the source texts`;
    from.warn({
      code: 'no-source',
      message,
      remedy: 'name it with --source, or its locale with --source-locale',
    });
  }
  return source;
}

/** A file with one locale is read whatever it calls that, as --locale may rename it. */
function localeToRead({ from, locale }: Conversion): string | undefined {
  return statedAs(locale, from) ?? (from.locales.length === 1 ? from.locales[0] : locale);
}

function translationsOf(conversion: Conversion, source: readonly Leaf[], settings: Settings): Catalog {
  const { from, to, locale } = conversion;
  const rule = usualRuleOf(locale);
  if (!from.holds.sourceTexts)
    return catalogOfLeaves(from.leavesOf(localeToRead(conversion)), source, locale, rule);
  const known = from.holds.locales ? messagesAt(to, locale, source, settings) : undefined;
  const catalog = { ...convertible(from.catalogOf(localeToRead(conversion), { known })), locale };
  return isTemplate(from) ? withRule(catalog, rule) : catalog;
}

/** The messages that a spreadsheet's rows may name. A template's go by their msgids, which its leaves would pass off as keys. */
function messagesAt(
  to: Store,
  locale: string | undefined,
  source: readonly Leaf[],
  settings: Settings,
): Catalog | undefined {
  if (to.bytes?.length) return convertible(to.catalogOf(locale, { source }));
  const hasKeys = source.length > 0 && !(to.holds.sourceTexts && /\.pot?$/.test(settings.source ?? ''));
  return hasKeys ? catalogOfLeaves([], source, locale, usualRuleOf(locale)) : undefined;
}

function renamedCatalog(conversion: Conversion, source: readonly Leaf[], { pairs, warn }: KeyMap): Catalog {
  const { from, to, locale } = conversion;
  const guides = [to.holds.sourceTexts ? [] : to.leavesOf(locale), source];
  const leaves = renamed(from.leavesOf(localeToRead(conversion)), pairs, guides, warn);
  const catalog = catalogOfLeaves(leaves, source, locale, usualRuleOf(locale));
  return { ...catalog, entries: catalog.entries.filter(hasText) };
}

/** A template's plural rule is not that of the language which it is to be translated into. */
function withRule(template: Catalog, rule: PluralRule): Catalog {
  const entries = template.entries.map((entry) =>
    entry.plural === undefined
      ? entry
      : { ...entry, translations: underRule(entry.translations, template.rule, rule) },
  );
  return { ...template, rule, entries };
}

function templateOf(from: Store, source: readonly Leaf[]): Catalog {
  const rule = usualRuleOf(undefined);
  if (!from.holds.sourceTexts) return catalogOfLeaves([], source, undefined, rule);
  const messages = from.catalogOf(from.locales[0]).entries.filter(({ obsolete }) => !obsolete);
  return {
    locale: undefined,
    rule,
    entries: messages.map((entry) => untranslated({ ...entry, comments: [] }, 2)),
  };
}
