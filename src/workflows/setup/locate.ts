/** Finds the files that have the text of messages which a trial has missed. */
import type { Entry } from '../../catalog/entry';
import { groupedBy } from '../../catalog/grouped';
import { onceEach } from '../../system/once';
import { plainPartOf } from './calls';
import type { Model } from './models';
import type { Repo } from './repository';
import { sampleOf } from './repository';

export interface Located {
  readonly message: Entry;
  readonly path: string;
}

const [MOST_MESSAGES, MOST_SOUGHT, SHORTEST_PART, LARGEST_FILE] = [400, 120, 6, 1024 * 1024];

/** By their references where those still hold, and else, if `searched` has any files, by a search of those. */
export function locate(
  missing: readonly Entry[],
  model: Model,
  searched: readonly string[],
  repo: Repo,
): Located[] {
  const textOf = onceEach(repo.textOf);
  // Plurals and contexts are rare, and each may have a keyword of its own.
  const kinds = groupedBy(
    missing,
    ({ plural, context }) => `${plural === undefined} ${context === undefined}`,
  );
  const sample = [...kinds.values()].flatMap((some) => sampleOf(some, MOST_MESSAGES));
  const located = sample.flatMap((message) => {
    const path = model
      .filesOf(message)
      .slice(0, 3)
      .find((one) => textOf(one).includes(plainPartOf(message.msgid)));
    return path ? { message, path } : [];
  });
  const done = new Set(located.map(({ message }) => message));
  const left = sample.filter((message) => !done.has(message));
  const isFew = left.length < MOST_SOUGHT / 4;
  const sought = sampleOf(
    left.filter(({ msgid }) => plainPartOf(msgid).length >= (isFew ? 3 : SHORTEST_PART)),
    MOST_SOUGHT,
  );
  return [...located, ...search(sought, searched, repo)];
}

function search(messages: readonly Entry[], paths: readonly string[], repo: Repo): Located[] {
  const byPart = new Map(messages.map((message) => [plainPartOf(message.msgid), message]));
  const pattern = new RegExp(
    [...byPart.keys()]
      .sort((a, b) => b.length - a.length)
      .map((part) => part.replace(/[^\p{L}\d ]/gu, '\\$&'))
      .join('|'),
    'g',
  );
  const counts = new Map<Entry, number>();
  const holders = (messages.length > 0 ? paths : []).flatMap((path) => {
    const bytes = repo.bytesOf(path);
    const found = new Set(bytes.length > LARGEST_FILE ? [] : bytes.toString().match(pattern));
    return found.size > 0 ? { path, found } : [];
  });
  // A file with nearly all of them is made from the catalog, unless it is the only source.
  const partial = holders.filter(({ found }) => found.size <= Math.max(20, byPart.size * 0.8));
  return (partial.length > 0 ? partial : holders).flatMap(({ path, found }) => {
    return [...found].flatMap((part) => {
      const message = byPart.get(part) as Entry;
      counts.set(message, (counts.get(message) ?? 0) + 1);
      return (counts.get(message) ?? 0) <= 4 ? { message, path } : [];
    });
  });
}
