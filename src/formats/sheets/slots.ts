/** The rows that a catalog's messages take up: one for a text, and one for each form of a plural. */
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { CATEGORIES, categoriesOfForms, cldrRulesOf } from '../../catalog/plurals/categories';
import type { PluralRule } from '../../catalog/plurals/rule';
import { isMessage } from '../../catalog/state';

/** The cells that say which text a row is for. */
export interface Identity {
  readonly key: string;
  readonly source: string;
  /** On each row of a plural, its msgid: two plurals may have no key, and differ in nothing else. */
  readonly singular: string;
}

export interface Slot extends Identity {
  readonly entry: Entry;
  readonly form: number;
}

/** An empty cell is no context, so the empty context needs a sign. So does a context that looks like that sign. */
const EMPTY_CONTEXT = '""';
const ONLY_SIGNS = /^(?:"")*$/;
const FORM_SUFFIX = new RegExp(`\\.(${CATEGORIES.join('|')}|form\\d+)$`);

export function keyOfContext(context: string | undefined): string {
  if (context === undefined) return '';
  return ONLY_SIGNS.test(context) ? EMPTY_CONTEXT + context : context;
}

export function contextOfKey(key: string): string | undefined {
  if (key === '') return undefined;
  return ONLY_SIGNS.test(key) ? key.slice(EMPTY_CONTEXT.length) : key;
}

/** `oars.few` is the form `few` of `oars`, if it is a plural's at all. */
export function splitKey(key: string): { readonly stem: string; readonly form?: string | undefined } {
  const found = FORM_SUFFIX.exec(key);
  return { stem: key.slice(0, found?.index), form: found?.[1] };
}

export function signatureOf({ key, source, singular }: Identity): string {
  return JSON.stringify([key, source, singular]);
}

/** Each form's category. Of two forms with the same one, that with fewer numbers goes by its index: `form0`. */
export function formNames(rule: PluralRule, locale = 'en'): string[] {
  const categories = categoriesOfForms(rule, cldrRulesOf(locale) ? locale : 'en');
  const bySize = [...rule.forms.entries()].sort(([, a], [, b]) => b.length - a.length).map(([form]) => form);
  return categories.map((category, form) =>
    category && bySize.find((other) => categories[other] === category) === form ? category : `form${form}`,
  );
}

/** Gives the slots of any entry of this catalog, or of one that is on its way there. */
export function slotMaker({ entries, rule, locale }: Catalog): (entry: Entry) => Slot[] {
  const names = formNames(rule, locale);
  const formOfOne = names.length > 1 ? rule.forms.findIndex((numbers) => numbers.includes(1)) : -1;
  const plurals = entries.filter((entry) => isMessage(entry) && entry.plural !== undefined && entry.context);
  const singulars = new Map(plurals.map(({ context, msgid }) => [context, msgid]));
  return (entry) => {
    const { msgid, plural } = entry;
    const key = keyOfContext(entry.context);
    if (plural === undefined) {
      const { stem, form } = splitKey(key);
      const isSpareCategory = form !== undefined && !names.includes(form);
      return [
        { entry, form: 0, key, source: msgid, singular: (isSpareCategory && singulars.get(stem)) || '' },
      ];
    }
    const sourceOf = (form: number) => (form === formOfOne ? msgid : plural);
    return names.map((name, form) => ({
      entry,
      form,
      key: `${key}.${name}`,
      source: sourceOf(form),
      singular: msgid,
    }));
  };
}

export function slotsOf(catalog: Catalog): Slot[] {
  return catalog.entries.filter(isMessage).flatMap(slotMaker(catalog));
}
