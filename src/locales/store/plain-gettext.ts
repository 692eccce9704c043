import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { keyTest, plainNameOf } from '../../catalog/keyed/to-leaves';
import { categoriesOfForms, isCategory } from '../../catalog/plurals/categories';
import { isMessage } from '../../catalog/state';

/**
 * Texts on their way back from a file with keys, as the catalog that they came from has them. There, a message of
 * plain gettext was named `context|msgid`, and a format with no plurals had a key for each form.
 */
export function speltLike(into: Catalog, given: Catalog): Entry[] {
  const [hasKey, oldHasKey] = [keyTest(given.entries), keyTest(into.entries)];
  const olds = into.entries.filter(isMessage);
  const keyed = new Map(olds.filter(oldHasKey).map((old) => [old.context, old]));
  const plain = new Map(olds.filter((old) => !oldHasKey(old)).map((old) => [plainNameOf(old), old]));
  const categories = categoriesOfForms(given.rule, given.locale ?? 'en');
  const formsByKey = new Map(given.entries.map(({ context, translations }) => [context, translations]));
  const plurals = new Map<Entry, string[]>();

  return given.entries.flatMap((entry) => {
    const key = entry.context;
    if (key === undefined || !hasKey(entry) || keyed.has(key)) return entry;
    const twin = plain.get(key);
    if (twin)
      return {
        ...entry,
        context: twin.context,
        msgid: twin.msgid,
        plural: entry.plural && (twin.plural ?? entry.plural),
      };
    const [, name = '', category] = /^(.*)\.(\w+)$/s.exec(key) ?? [];
    const old = keyed.get(name) ?? plain.get(name);
    if (old?.plural === undefined || !isCategory(category) || entry.plural !== undefined) return entry;
    // A category that no form stands for was written from one of them, unless a translator has since reworded it.
    const isDerived = ['', ...old.translations, ...(formsByKey.get(name) ?? [])].includes(
      entry.translations[0] ?? '',
    );
    if (!categories.includes(category)) return !isDerived || keyed.has(name) ? entry : [];
    const isFirst = !plurals.has(old);
    const translations = plurals.get(old) ?? categories.map(() => '');
    plurals.set(old, translations);
    translations[categories.indexOf(category)] = entry.translations[0] ?? '';
    return isFirst
      ? { ...entry, context: old.context, msgid: old.msgid, plural: old.plural, translations }
      : [];
  });
}
