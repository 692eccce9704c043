/** Says in few globs which files a project reads, in a way that takes in tomorrow's files too. */

import { posix } from 'node:path';
import { groupedBy } from '../../catalog/grouped';
import { compareText } from '../../diagnostics/order';
import { extensionOf } from '../../engine/languages/layers';
import { isBelow } from '../../system/paths';

interface File {
  readonly path: string;
  readonly hits: readonly string[];
  readonly extras: readonly string[];
}

export interface Choice {
  readonly kept: readonly File[];
  readonly dropped: readonly File[];
  /** Those with nothing to say of them too. */
  readonly all: readonly File[];
  /** What leaves the dropped files out. */
  readonly negations: readonly string[];
  /** The roots of other projects. A list of what is read has to leave them out itself. */
  readonly deeper: readonly string[];
  /** Some of the files are below another project's root. */
  readonly mustName: boolean;
}

const LONGEST_EASY_LIST = 12;

/** Nothing stands for all below the root. */
export function globsFor(choice: Choice): string[] | undefined {
  const { kept, all, deeper, mustName } = choice;
  const sources = kept.filter(({ hits, extras }) => hits.length + extras.length > 0);
  const negations = byName(
    choice.negations,
    sources.map(({ path }) => path),
  );
  const tops = [
    ...new Set(sources.map(({ path }) => /^[^/]+(?=\/)/.exec(path)?.[0] ?? `*${extensionOf(path)}`)),
  ].sort(compareText);
  const isInside = (glob: string) =>
    glob.startsWith('**') ||
    tops.some((top) =>
      top.startsWith('*') ? /^\.\/[^/]+$/.test(glob) : isBelow(top, glob.replace(/^\.\//, '')),
    );
  const negated = (globs: readonly string[]) =>
    globs.map((glob) => `!${escaped(glob.replace(/^\.\/(?=.*\/)/, ''))}`).sort(compareText);
  const named = [...tops, ...negated([...negations, ...deeper.map((root) => `${root}/**`)].filter(isInside))];
  // Not reading the rest of a large repository is worth a longer list.
  const isSmallPart =
    all.length > 2000 &&
    all.filter(({ path }) => tops.some((top) => isBelow(top, path))).length < all.length * 0.7;
  const isNamed =
    tops.length > 0 && !tops.includes('*') && (mustName || isSmallPart || named.length <= negations.length);
  const usual = isNamed ? named : negated(negations);
  const exact = usual.length > LONGEST_EASY_LIST ? onlyKept(sources, choice) : usual;
  return usual.length === 0 ? undefined : exact.length < usual.length / 2 ? exact : usual;
}

const escaped = (glob: string) => glob.replace(/[()[\]{}]/g, '\\$&');

/** The largest folders that have messages and no dropped file. */
function onlyKept(sources: readonly File[], { dropped }: Choice): string[] {
  const upTo = (path: string) => path.split('/').map((_, at, parts) => parts.slice(0, at + 1).join('/'));
  const mixed = new Set(dropped.flatMap(({ path }) => upTo(path)));
  const places = sources.map(({ path }) => {
    const place = upTo(path).find((one) => !mixed.has(one));
    return place === path ? path : `${place}/**`;
  });
  return byName(
    [...new Set(places)],
    dropped.map(({ path }) => path),
  )
    .map(escaped)
    .sort(compareText);
}

/** Folders of one name become one glob, if that takes in none of the `others`. */
function byName(globs: readonly string[], others: readonly string[]): string[] {
  const groups = groupedBy(globs, (glob) =>
    glob.endsWith('/**') ? posix.basename(posix.dirname(glob)) : '',
  );
  return [...groups].flatMap(([name, alike]) =>
    name && alike.length > 1 && !others.some((path) => `/${path}`.includes(`/${name}/`))
      ? `**/${name}/**`
      : alike,
  );
}
