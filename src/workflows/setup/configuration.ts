/** The projects as one short configuration. */

import { posix } from 'node:path';
import { groupedBy } from '../../catalog/grouped';
import type { Config } from '../../options/options';
import type { ProjectPlan } from './project';
import { commonFolder, relativePath } from './repository';

const PATHS = ['outputFolder', 'localeFolder', 'referencesRelativeTo', 'compiledFolder'];

export function configurationOf(plans: readonly Pick<ProjectPlan, 'root' | 'options'>[]): Config {
  const entries = joined(
    joined(
      plans.map(({ root, options }) => ({ root, ...plain(options) })),
      'onlyDomain',
    ),
    'root',
  );
  const [only, second] = entries;
  if (!only) return {};
  if (!second && !String(only.root).includes('{')) return rebased(only);
  const isShared = (key: string) =>
    !['root', 'files', 'overrides', ...PATHS].includes(key) &&
    entries.every((entry) => JSON.stringify(entry[key]) === JSON.stringify(only[key]));
  const part = (entry: Draft, shared: boolean) =>
    Object.fromEntries(Object.entries(entry).filter(([key]) => isShared(key) === shared));
  return { ...part(only, true), projects: entries.map((entry) => part(entry, false)) } as unknown as Config;
}

type Draft = Record<string, unknown>;

/** As a person writes it: with no empty values, and no brackets round a list of one. */
function plain(options: object): Draft {
  const values = Object.entries(options).map(([key, value]) => {
    if (key === 'overrides') return [key, value?.map(plain)];
    const one = Array.isArray(value) && value.length < 2 && key !== 'files' ? value[0] : value;
    return [key, key === 'addComments' && one === '' ? true : one];
  });
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

/** Entries that differ only in this key become one. */
function joined(entries: readonly Draft[], key: 'root' | 'onlyDomain'): Draft[] {
  const groups = groupedBy(entries, (entry) =>
    JSON.stringify({ ...entry, [key]: entry[key] !== undefined && entry[key] !== '.' }),
  );
  return [...groups.values()].map(([first, ...others]) => {
    const values = [first, ...others].map((entry) => String(entry[key]));
    if (others.length === 0 || first[key] === undefined) return first;
    const common = commonFolder(values.map((value) => posix.dirname(value)));
    return {
      ...first,
      [key]:
        key === 'root'
          ? posix.join(common, `{${values.map((value) => relativePath(common, value))}}`)
          : values,
    };
  });
}

/** A lone project needs no `projects`. Its paths then start at the top. */
function rebased({ root, ...entry }: Draft): Config {
  if (root === '.') return entry;
  const fromTop = (path: unknown) => posix.join(String(root), String(path));
  const globs = ((entry.files ?? []) as string[]).map((glob) =>
    glob.startsWith('!') ? `!${fromTop(glob.slice(1))}` : fromTop(glob),
  );
  const files = globs.every((glob) => glob.startsWith('!')) ? [root, ...globs] : globs;
  const paths = PATHS.flatMap((key) => (entry[key] === undefined ? [] : [[key, fromTop(entry[key])]]));
  return Object.assign({ files }, entry, Object.fromEntries(paths), { files });
}

/** JSON with short lists on one line. */
export function configurationText(configuration: Config): string {
  const inline = (list: string) =>
    JSON.stringify(JSON.parse(list), null, 1)
      .replace(/\n ?/g, ' ')
      .replace(/^\[ | \]$/g, (bracket) => bracket.trim());
  const text = JSON.stringify(configuration, null, 2);
  return `${text.replace(/\[\n(?:\s+".*",?\n)+\s*\]/g, (list) => (inline(list).length < 80 ? inline(list) : list))}\n`;
}
