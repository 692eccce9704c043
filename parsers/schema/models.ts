/** Works out each model's table from the application's classes, by Active Record's rules. */
import { pluralize, singularize, underscore } from 'inflected';
import type { Model } from '../syntax';
import { type Definition, definitionsIn } from './definitions';

type Class = Pick<Definition, 'name' | 'superclass' | 'settings'>;
type Classes = ReadonlyMap<string, Class>;

/** Superclasses that are abstract by their name, such as `Harbour::ApplicationRecord`. */
const BASE = /(?:^|::)(?:ActiveRecord::Base|ApplicationRecord)$/;
/** Deeper than any application's inheritance. This also ends a circle. */
const MOST_ANCESTORS = 20;

/** The classes in these Ruby files that have a table of their own, sorted by name. */
export function modelsIn(sources: readonly string[]): Model[] {
  const classes = new Map<string, Class>();
  for (const { name, superclass, settings } of sources.flatMap(definitionsIn)) {
    const known = classes.get(name);
    classes.set(name, {
      name,
      superclass: superclass ?? known?.superclass,
      settings: { ...known?.settings, ...settings },
    });
  }
  return [...classes.values()]
    .filter((one) => hasOwnTable(one, classes))
    .map((one) => ({ name: one.name, tables: tablesOf(one, classes) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** A subclass of another model shares that model's table, unless it names one. */
function hasOwnTable(one: Class, classes: Classes): boolean {
  if (!one.superclass || one.settings.abstract_class || BASE.test(one.name)) return false;
  if (one.settings.table_name) return true;
  const parent = superclassOf(one, classes);
  return parent?.settings.abstract_class ? true : BASE.test(one.superclass);
}

function superclassOf({ name, superclass = '' }: Class, classes: Classes): Class | undefined {
  if (superclass.startsWith('::')) return classes.get(superclass.slice(2));
  const names = [...namespacesOf(name).map((namespace) => `${namespace}::${superclass}`), superclass];
  return classes.get(names.find((one) => one !== name && classes.has(one)) ?? '');
}

/** From the innermost outwards. */
function namespacesOf(name: string): string[] {
  return [...name.matchAll(/::/g)].map(({ index }) => name.slice(0, index)).reverse();
}

function tablesOf(model: Class, classes: Classes): string[] {
  if (model.settings.table_name) return [model.settings.table_name];
  const namespaces = namespacesOf(model.name).map((name) => classes.get(name));
  const [outer] = namespaces;
  const contained =
    outer && hasOwnTable(outer, classes) ? `${singularize(tablesOf(outer, classes)[0] ?? '')}_` : '';
  const owners = [...namespaces, ...ancestry(model, classes)];
  const affix = (setting: 'table_name_prefix' | 'table_name_suffix') =>
    owners.map((owner) => owner?.settings[setting]).find((value) => value !== undefined);
  const prefix = affix('table_name_prefix');
  const table = `${prefix ?? ''}${contained}${pluralize(underscore(model.name.replace(/.*::/, '')))}${affix('table_name_suffix') ?? ''}`;
  // An engine's `isolate_namespace`, which stands outside the models, makes its namespace the prefix.
  const isolated = pluralize(underscore(model.name).replaceAll('::', '_'));
  return prefix !== undefined || contained || isolated === table ? [table] : [table, isolated];
}

function ancestry(model: Class, classes: Classes): Class[] {
  const all: Class[] = [];
  for (
    let one: Class | undefined = model;
    one && all.length < MOST_ANCESTORS;
    one = superclassOf(one, classes)
  )
    all.push(one);
  return all;
}
