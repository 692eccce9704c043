/** Chooses the folders and kinds of files that a project reads, as few globs. */

import { posix } from 'node:path';
import { groupedBy } from '../../catalog/grouped';
import { UNRELATED } from '../../sources/frameworks';
import { isBelow } from '../../system/paths';
import { globsFor } from './globs';
import { commonFolder } from './repository';

/** A file of a trial, by its path from the project's root. */
export interface Candidate {
  readonly path: string;
  /** The keys of its messages that the model has, and of its others. */
  readonly hits: readonly string[];
  readonly extras: readonly string[];
  /** The model's references name it. */
  readonly isReferenced: boolean;
  /** It cannot be parsed, or a build has made it. */
  readonly isLeftOut: boolean;
  /** It would draw a warning, as it has no language. */
  readonly isNoisy: boolean;
}

export interface Selection {
  /** Nothing stands for all below the root. */
  readonly files: string[] | undefined;
  readonly kept: ReadonlySet<string>;
}

export interface Evidence {
  /** How many messages the model has. With no model, it is 0. */
  readonly modelSize: number;
  /** The keys of the repository's other models. */
  readonly foreign: ReadonlySet<string>;
  /** The roots of the projects below this one, which need no glob to keep them out. */
  readonly deeper: readonly string[];
}

/** A folder or a kind of file with more new messages than this, and no old ones, was left out on purpose. */
const MOST_NEW = (modelSize: number) => Math.max(8, modelSize / 100);

export function select(all: readonly Candidate[], evidence: Evidence): Selection {
  const uses = new Map<string, number>();
  const telling = all.filter(
    ({ hits, extras, isLeftOut, isNoisy }) => hits.length + extras.length > 0 || isLeftOut || isNoisy,
  );
  const hasReferences = telling.some(({ isReferenced }) => isReferenced);
  const usesIn = (files: readonly Candidate[], into = new Map<string, number>()) => {
    for (const { hits } of files) for (const key of hits) into.set(key, (into.get(key) ?? 0) + 1);
    return into;
  };
  usesIn(telling, uses);
  const kept = new Set(telling);
  const drop = (files: readonly Candidate[]) => {
    for (const file of files)
      if (kept.delete(file)) for (const key of file.hits) uses.set(key, (uses.get(key) ?? 0) - 1);
  };
  /** How many of the model's messages no other file has. */
  const neededOf = (files: readonly Candidate[]) =>
    [...usesIn(files)].filter(([key, count]) => uses.get(key) === count).length;

  /** Files with no messages at all are no reason to leave out more than the `folder` that is full of them. */
  const isUnwanted = (files: readonly Candidate[], isUnrelated: boolean, folder?: string): boolean => {
    if (files.every(({ hits, extras }) => hits.length + extras.length === 0))
      return (
        isUnrelated ||
        (files.length > 1 &&
          `${commonFolder(files.map(({ path }) => posix.dirname(path)))}/` === folder &&
          files.every(({ isLeftOut }) => isLeftOut))
      );
    if (evidence.modelSize === 0) return isUnrelated;
    const [extras, needed] = [new Set(files.flatMap((file) => file.extras)), neededOf(files)];
    const referenced = files.filter(({ isReferenced }) => isReferenced).length;
    if (hasReferences ? referenced > 0 && needed > 0 : needed > extras.size / 10) return false;
    if (needed > extras.size / 4) return false;
    // What only repeats the model's messages does no harm.
    if (extras.size === 0 && files.every(({ isLeftOut, isNoisy }) => !isLeftOut && !isNoisy)) return false;
    const isForeign = [...extras].filter((key) => evidence.foreign.has(key)).length > extras.size / 2;
    return isUnrelated || (referenced === 0 && (isForeign || extras.size > MOST_NEW(evidence.modelSize)));
  };

  const negations: string[] = [];
  const visit = (folder: string, files: readonly Candidate[]): void => {
    const start = folder.length;
    for (const [name, inside] of groupedBy(
      files,
      ({ path }) => /^[^/]*\//.exec(path.slice(start))?.[0] ?? '',
    )) {
      if (name === '') continue;
      if (!isUnwanted(inside, UNRELATED.test(folder + name), folder + name)) continue;
      drop(inside);
      negations.push(`${folder}${name}**`);
    }
    for (const [ending, alike] of groupedBy(
      files.filter((file) => kept.has(file)),
      ({ path }) => endingOf(path),
    )) {
      if (
        !ending ||
        !isUnwanted(alike, /^[._]min\.|^[._-](?:spec|test|stories)\./.test(ending)) ||
        alike.every(({ isNoisy }) => isNoisy)
      )
        continue;
      drop(alike);
      negations.push(`${folder}**/*${ending}`);
    }
    const left = files.filter((file) => kept.has(file));
    for (const [name, inside] of groupedBy(
      left,
      ({ path }) => /^[^/]*\//.exec(path.slice(start))?.[0] ?? '',
    )) {
      if (name) visit(folder + name, inside);
      for (const file of name ? [] : inside) {
        if (!file.isLeftOut && !(isUnwanted([file], false) && file.extras.length > 0)) continue;
        drop([file]);
        negations.push(`./${file.path}`);
      }
    }
  };
  const isDeeper = ({ path }: Candidate) => evidence.deeper.some((root) => isBelow(root, path));
  const reachesDeeper =
    telling.filter(isDeeper).some(({ isReferenced }) => isReferenced) &&
    neededOf(telling.filter(isDeeper)) > evidence.modelSize / 20;
  if (!reachesDeeper) drop(telling.filter(isDeeper));
  visit('', [...kept]);
  const deeper = reachesDeeper ? [] : evidence.deeper;
  return {
    files: globsFor({
      kept: [...kept],
      dropped: telling.filter((file) => !kept.has(file)),
      all,
      negations,
      deeper,
      mustName: reachesDeeper,
    }),
    kept: new Set([...kept].map(({ path }) => path)),
  };
}

/** `.js`, or `.spec.js` and `.min.js`. */
function endingOf(path: string): string {
  return /(?:[._-](?:spec|test|stories|min))?\.[^./]+$/.exec(path)?.[0] ?? '';
}
