/** The store of a file that has keys, and needs the source language's file beside it: YAML, JSON, Android and the like. */

import type { Leaf } from '../../catalog/keyed/leaf';
import { catalogOfLeaves } from '../../catalog/keyed/to-catalog';
import { usualRuleOf } from '../../catalog/plurals/usual';
import type { MonolingualFormat } from '../../formats/format';
import { onceEach } from '../../system/once';
import { changedLeaves } from './import-leaves';
import { monolingualTranslation } from './monolingual-translation';
import type { Store, StoredFile } from './store';
import { statedAs } from './store';

export function monolingualStore(file: StoredFile, format: MonolingualFormat): Store {
  const { bytes, holds } = file;
  const content = bytes?.length ? format.open({ ...file, bytes }) : undefined;
  const leavesAt = onceEach((stated: string | undefined) => content?.leavesOf(stated) ?? []);
  const reopen = (changed: Buffer) => monolingualStore({ ...file, bytes: changed }, format);

  const put = (leaves: readonly Leaf[], wanted: string | undefined): Buffer => {
    const locale = statedAs(wanted, store) ?? wanted;
    if (!content) return format.create(locale ?? '', leaves, file);
    const isNew = holds.locales && locale !== undefined && !store.locales.includes(locale);
    return leaves.length > 0 || isNew ? content.edit(leaves, locale) : (bytes as Buffer);
  };
  const store: Store = {
    ...file,
    locales: content?.locales ?? [],
    catalogOf: (locale, { source = [] } = {}) =>
      catalogOfLeaves(store.leavesOf(locale), source, locale, usualRuleOf(locale)),
    leavesOf(locale) {
      const stated = statedAs(locale, store);
      const lacksLocale = holds.locales && locale !== undefined && !stated && store.locales.length > 0;
      return lacksLocale ? [] : leavesAt(stated);
    },
    sourceLeavesOf: (locale) => leavesAt(statedAs(locale, store)),
    translationOf: (place, source) => monolingualTranslation(place, source, { store, put, reopen }),
    withImports([first, next, ...rest]) {
      const { locale } = first.catalog;
      const leaves = changedLeaves(first, store);
      const changed = leaves.length > 0 || !content ? put(leaves, locale) : (bytes as Buffer);
      return next ? reopen(changed).withImports([next, ...rest]) : changed;
    },
  };
  return store;
}
