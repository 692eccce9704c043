/** Brings a bilingual file up to its template. */

import type { Catalog } from '../../catalog/catalog';
import { countDifference, listDifference } from '../../catalog/describe';
import type { Aspect } from '../../catalog/difference';
import { difference, isEmpty } from '../../catalog/difference';
import type { Entry } from '../../catalog/entry';
import { isSameLocale } from '../../catalog/locale';
import { pluralFormsFor } from '../../catalog/plurals/languages';
import { formCountOf, pluralRuleOf } from '../../catalog/plurals/rule';
import { withLocations } from '../../catalog/references';
import { isFuzzy } from '../../catalog/state';
import { linguiHeader, translationHeader, withLinguiFields } from '../../catalog/translation-header';
import type { BilingualFile, BilingualFormat, Change, Features } from '../../formats/format';
import { isSameEntry } from '../../formats/po/parts';
import { alignedUnits } from '../../formats/xliff/align';
import { mergeCatalog } from '../merging/merge-catalog';
import { mergeAsLingui } from '../merging/merge-lingui';
import type { Source, Translation, Update, UpdateOptions } from './store';

export interface Content {
  readonly format: BilingualFormat;
  /** Nothing for a new file. */
  readonly content: BilingualFile | undefined;
}

export function updateOf(
  translation: Translation,
  source: Source,
  { format, content }: Content,
  options: UpdateOptions,
): Update {
  const { catalog, store } = translation;
  const { fuzzy = true, obsolete = true, addLocation = 'full', ignoreReferences } = options;
  const started = startedCatalog(translation, source, options);
  const { header, rule, ruleFault } = started;
  const { messages: wanted = [], catalog: model } = source.template() ?? {};
  const aligned = store.holds.ids ? alignedUnits({ ...model, entries: wanted }, catalog) : wanted;
  const messages = aligned.map((entry) => withLocations(entry, addLocation));
  const plurals = ruleFault
    ? { formCount: formCountOf(header), rule: undefined }
    : { formCount: rule.forms.length, rule };
  const { lingui, locale: sourceLocale = 'en' } = source;
  const isSource = isSameLocale(translation.file.locale, sourceLocale);
  const merged = lingui
    ? mergeAsLingui(catalog.entries, messages, { lingui, plurals, isSource, keepsObsolete: obsolete })
    : mergeCatalog(catalog.entries, messages, {
        plurals,
        // Other programs than gettext's would show a guess as if it were a translation.
        offersNearMatches: fuzzy && !!store.holds.header,
        matchesIds: !!store.holds.ids,
        keepsObsolete: obsolete,
      });
  const entries = merged.map(({ entry }) => entry);

  if (content && !content.rewrite) {
    const changes = changesInPlace(merged, catalog.entries, store.holds);
    const olds = changes.flatMap(({ old }) => old ?? []);
    return {
      outdated: () =>
        changes.length > 0
          ? differenceOf(
              olds,
              changes.map(({ entry }) => entry),
              true,
            )
          : undefined,
      bytes: () =>
        changes.length > 0 ? content.edit([{ catalog, entries: changes }], options) : (store.bytes as Buffer),
    };
  }
  const isCurrent = (ignores = false) => !!catalog.header && areSame(catalog.entries, entries, ignores);
  return {
    outdated: () =>
      isCurrent(ignoreReferences) ? undefined : differenceOf(catalog.entries, entries, ignoreReferences),
    bytes() {
      if (!content?.rewrite) return format.create([{ ...started, entries }], { ...store, ...options });
      if (isCurrent() && !options.reformats) return store.bytes as Buffer;
      if (!lingui) return content.rewrite([{ entry: header, old: catalog.header }, ...merged], options);
      // Lingui would lay out afresh what other tools have written.
      const whole = [{ entry: withLinguiFields(header, lingui.major) }, ...merged];
      return content.rewrite(whole, { ...options, reformats: true });
    },
  };
}

/** The catalog with a header. If it had none, it gets one that follows the template's. */
export function startedCatalog(
  { catalog, file, store }: Translation,
  source: Source,
  { pluralForms = pluralFormsFor(file.locale) }: UpdateOptions,
): Catalog & { readonly header: Entry } {
  if (catalog.header) return { ...catalog, header: catalog.header };
  const { header: model, original, sourceLocale = source.locale } = source.template()?.catalog ?? {};
  const header = source.lingui
    ? linguiHeader(file.locale, pluralForms)
    : translationHeader(model, file.locale, pluralForms);
  const stated = store.bytes?.length ? undefined : pluralRuleOf(header);
  return {
    ...catalog,
    sourceLocale,
    original,
    header,
    rule: stated && 'forms' in stated ? stated : catalog.rule,
  };
}

/** For a format that cannot move or drop an entry, nor change its notes. */
function changesInPlace(merged: readonly Change[], olds: readonly Entry[], holds: Features): Change[] {
  const versionOf = (one: Entry) =>
    JSON.stringify([one.msgid, one.plural, one.translations, isFuzzy(one), !one.obsolete]);
  const live = merged.filter(({ entry }) => !entry.obsolete);
  const kept = new Set(live.map(({ old }) => old));
  const gone = holds.obsolete ? olds.filter((old) => !old.obsolete && !kept.has(old)) : [];
  return [
    ...live.filter(({ old, entry }) => !old || versionOf(old) !== versionOf(entry)),
    ...gone.map((old) => ({ old, entry: { ...old, obsolete: true } })),
  ];
}

function areSame(before: readonly Entry[], after: readonly Entry[], ignoresReferences: boolean): boolean {
  const isSame = (a: Entry, b: Entry) =>
    isSameEntry(a, ignoresReferences ? { ...b, references: a.references } : b);
  return before.length === after.length && before.every((entry, at) => isSame(entry, after[at] as Entry));
}

function differenceOf(before: readonly Entry[], after: readonly Entry[], ignoresReferences = false) {
  const aspects: Aspect[] = ['plural', 'notes', 'flags'];
  const found = difference(before, after, ignoresReferences ? aspects : [...aspects, 'references']);
  const message = isEmpty(found)
    ? 'the messages are current, but not their order, the header or the obsolete entries'
    : `the file is behind its template: ${countDifference(found)}`;
  return { message, details: listDifference(found) };
}
