import type { Catalog } from '../../catalog/catalog';
import type { Leaf } from '../../catalog/keyed/leaf';
import { catalogOfLeaves } from '../../catalog/keyed/to-catalog';
import { leavesOfCatalog } from '../../catalog/keyed/to-leaves';
import { underRule } from '../../catalog/plurals/categories';
import { usualRuleOf } from '../../catalog/plurals/usual';
import { hasText, inNfc } from '../../catalog/state';
import type { Warn } from '../../formats/format';
import { type Cargo, catalogIn, leavesIn } from '../../locales/carrying/carry';
import { type LocaleFile, statedAs } from '../../locales/carrying/locale-file';
import type { Settings } from '../../options/settings';
import { type Renaming, renamed } from './renaming';
import { type SourceLookup, sourceLeaves } from './source';

/** One locale's way from one file to another. */
export interface Route {
  readonly from: LocaleFile;
  readonly to: LocaleFile;
  readonly locale: string | undefined;
}

export interface Context {
  readonly settings: Settings;
  readonly sourceOf: SourceLookup;
  readonly map: { readonly pairs: readonly Renaming[]; readonly warn: Warn } | undefined;
}

/** What is to arrive. Throws `Failure`. */
export function cargoFor(route: Route, context: Context): Cargo {
  const { from, to } = route;
  const { settings, sourceOf, map } = context;
  const { sourceLocale = 'en', normalize } = settings;
  const isTemplate = to.path.endsWith('.pot');
  const source =
    isTemplate && from.kind === 'keyed' && settings.source === undefined
      ? sourceLeaves(from, sourceLocale)
      : sourceOf(map ? [to] : [from, to]);
  if (!source && !map && from.kind === 'keyed' && to.kind === 'catalog' && to.formatName !== 'mo') {
    const message = `there is no file for ${sourceLocale} beside this one, so the keys stand for the source texts`;
    from.warn({
      code: 'no-source',
      message,
      remedy: 'name it with --source, or its locale with --source-locale',
    });
  }
  if (from.kind === 'catalog' && !from.content)
    from.warn({ code: 'not-read', message: 'this file is empty', remedy: 'save or export it again' });
  const read = isTemplate ? templateOf(from, source ?? []) : catalogOn(route, source ?? [], context);
  const entries = normalize ? read.entries.map(inNfc) : read.entries;
  return {
    catalog: { ...read, entries, sourceLocale: read.sourceLocale ?? sourceLocale },
    source: source ?? [],
    marksFuzzy: from.kind === 'catalog' && from.format.marksFuzzy,
    editsComments: from.kind === 'catalog' && !!from.format.holdsLocales,
    hasCurrentSource: from.kind === 'keyed' && source !== undefined,
    hasCurrentValues: from.kind === 'keyed' && !map,
  };
}

function catalogOn(route: Route, source: readonly Leaf[], { map, settings }: Context): Catalog {
  const { from, to, locale } = route;
  // A file with one locale is read whatever it calls that, as --locale may rename it.
  const own =
    statedAs(locale, from) ?? (from.content?.locales.length === 1 ? from.content.locales[0] : locale);
  // A template's messages go by their msgids, which its leaves would pass off as keys.
  const hasKeys = source.length > 0 && (to.kind === 'keyed' || !/\.pot?$/.test(settings.source ?? ''));
  const known = from.kind === 'catalog' && from.format.holdsLocales && !map && (to.content || hasKeys);
  const read = () => ({
    ...catalogIn(from, own, source, known ? catalogIn(to, locale, source) : undefined),
    locale,
  });
  const rule = usualRuleOf(locale);
  if (!map && from.path.endsWith('.pot')) return withRule(read(), rule);
  if (!map)
    return from.kind === 'keyed' ? catalogOfLeaves(leavesIn(from, own), source, locale, rule) : read();
  const leaves =
    from.kind === 'keyed' ? leavesIn(from, own) : leavesOfCatalog(read(), { existing: [], source: [] });
  const guides = [to.kind === 'keyed' ? leavesIn(to, locale) : [], source];
  const mapped = catalogOfLeaves(renamed(leaves, map.pairs, guides, map.warn), source, locale, rule);
  return { ...mapped, entries: mapped.entries.filter(hasText) };
}

/** A template's plural rule is not that of the language which it is to be translated into. */
function withRule(template: Catalog, rule: Catalog['rule']): Catalog {
  const entries = template.entries.map((entry) =>
    entry.plural === undefined
      ? entry
      : { ...entry, translations: underRule(entry.translations, template.rule, rule) },
  );
  return { ...template, rule, entries };
}

function templateOf(from: LocaleFile, source: readonly Leaf[]): Catalog {
  const rule = usualRuleOf(undefined);
  if (from.kind === 'keyed') return catalogOfLeaves([], source, undefined, rule);
  const entries = catalogIn(from, from.content?.locales[0], [])
    .entries.filter(({ obsolete }) => !obsolete)
    .map((entry) => ({
      ...entry,
      translations: entry.plural === undefined ? [''] : ['', ''],
      comments: [],
      flags: entry.flags.filter((flag) => flag !== 'fuzzy'),
      previous: undefined,
    }));
  return { locale: undefined, rule, entries };
}
