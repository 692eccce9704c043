import type { Catalog } from '../../catalog/catalog';
import type { Leaf } from '../../catalog/keyed/leaf';
import { catalogOfLeaves } from '../../catalog/keyed/to-catalog';
import { keyTest } from '../../catalog/keyed/to-leaves';
import { formsLostUnder } from '../../catalog/plurals/lost-forms';
import { usualRuleOf } from '../../catalog/plurals/usual';
import { hasText, isFuzzy } from '../../catalog/state';
import { Failure } from '../../diagnostics/diagnostic';
import { counted } from '../../diagnostics/wording';
import type { Choice } from '../../formats/format';
import { changedEntries, type Origin } from './into-catalog';
import { changedLeaves } from './into-keyed';
import { type LocaleFile, statedAs } from './locale-file';

/** One locale's translations, and what is known of where they come from. */
export interface Cargo extends Origin {
  readonly catalog: Catalog;
  readonly source: readonly Leaf[];
  readonly hasCurrentValues: boolean;
}

/** The formats in which each root key is a locale. */
export const ROOTED = ['rails', 'ruby'];

/** What a file has for a locale. A file with several may have nothing. */
export function leavesIn(file: LocaleFile & { kind: 'keyed' }, locale: string | undefined): readonly Leaf[] {
  const stated = statedAs(locale, file);
  const lacksLocale =
    !stated && locale !== undefined && ROOTED.includes(file.formatName) && !!file.content?.locales.length;
  return lacksLocale ? [] : (file.content?.leavesOf(stated) ?? []);
}

/** A file's messages in one locale, with those of the source that it lacks. */
export function catalogIn(
  file: LocaleFile,
  locale: string | undefined,
  source: readonly Leaf[],
  known?: Catalog,
): Catalog {
  if (file.kind === 'catalog' && file.content)
    return file.content.catalogOf(statedAs(locale, file) ?? locale, known);
  return catalogOfLeaves(
    file.kind === 'keyed' ? leavesIn(file, locale) : [],
    source,
    locale,
    usualRuleOf(locale),
  );
}

/** The bytes of a file once it has these translations. What it had besides stays as it is. Throws `Failure`. */
export function carriedInto(
  file: LocaleFile,
  cargoes: readonly [Cargo, ...Cargo[]],
  choice: Choice = {},
): Buffer {
  const [first, ...others] = cargoes;
  if (
    others.length > 0 &&
    !(file.kind === 'keyed' ? ROOTED.includes(file.formatName) : file.format.holdsLocales)
  ) {
    const message = `this format holds one locale, and there are ${cargoes.length}`;
    throw new Failure({
      code: 'bad-option',
      file: file.name,
      message,
      remedy: 'put {locale} in its path, or choose one with --locale',
    });
  }
  if (file.kind === 'keyed') {
    const bytes = intoKeyed(file, first);
    return others[0]
      ? carriedInto({ ...file, bytes, content: file.format.open({ ...file, bytes }) }, others as [Cargo])
      : bytes;
  }
  const catalogs = cargoes.map(({ catalog }) =>
    file.format.marksFuzzy ? catalog : withoutFuzzy(catalog, file),
  );
  if (!file.content) return file.format.create(catalogs as [Catalog], { ...file, ...choice });
  const changes = catalogs.map((given, at) => {
    const catalog = catalogIn(file, given.locale, [], given);
    const cargo = cargoes[at] ?? first;
    for (const warning of formsLostUnder(catalog.rule, given)) file.warn(warning);
    // Plain gettext has no keys, and so no use for their paths.
    const isPlain = catalog.entries.length > 0 && !catalog.entries.some(keyTest(catalog.entries));
    const skeleton =
      cargo.hasCurrentValues && given.locale !== undefined && !isPlain ? given.skeleton : undefined;
    return { catalog, entries: changedEntries(given, catalog, cargo), skeleton };
  });
  return file.content.edit(changes, choice);
}

function intoKeyed(
  file: LocaleFile & { kind: 'keyed' },
  { catalog, source, hasCurrentValues }: Cargo,
): Buffer {
  const locale = statedAs(catalog.locale, file) ?? catalog.locale;
  const needsNesting = ROOTED.includes(file.formatName);
  const leaves = changedLeaves(
    catalog,
    { existing: leavesIn(file, locale), source, hasCurrentValues, needsNesting },
    file,
  );
  if (file.content) return leaves.length > 0 ? file.content.edit(leaves, locale) : (file.bytes as Buffer);
  if (locale === undefined && needsNesting)
    throw new Failure({
      code: 'bad-option',
      file: file.name,
      message: 'nothing says which locale this is for',
      remedy: 'name it with --locale',
    });
  return file.format.create(locale ?? '', leaves, file);
}

function withoutFuzzy(catalog: Catalog, { warn }: LocaleFile): Catalog {
  const fuzzy = catalog.entries.filter((entry) => !entry.obsolete && isFuzzy(entry) && hasText(entry));
  if (fuzzy.length === 0) return catalog;
  const message = `${counted(fuzzy.length, 'fuzzy text is', 'fuzzy texts are')} left out, as this format cannot mark any for review`;
  warn({
    code: 'not-held',
    message,
    details: fuzzy.map(({ context, msgid }) => JSON.stringify(context ?? msgid)),
  });
  return { ...catalog, entries: catalog.entries.filter((entry) => !isFuzzy(entry)) };
}
