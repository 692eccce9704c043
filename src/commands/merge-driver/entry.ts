/** Merges the versions of one entry, field by field. */
import type { Entry } from '../../catalog/entry';
import { hasText, isFuzzy } from '../../catalog/state';
import { compareText } from '../../diagnostics/order';

/** What each side has of something. */
export interface Versions<T> {
  readonly base: T;
  readonly ours: T;
  readonly theirs: T;
}

export interface MergedEntry {
  readonly entry: Entry;
  /** After a conflict, the same entry with their translation. */
  readonly rival?: Entry | undefined;
}

type Equal<T> = (a: T, b: T) => boolean;

/** The side that changed it or, if both did and differently, what `settle` makes of them. */
export function changed<T>(
  { base, ours, theirs }: Versions<T>,
  settle: () => T,
  isSame: Equal<T> = Object.is,
): T {
  if (isSame(ours, theirs) || isSame(theirs, base)) return ours;
  return isSame(ours, base) ? theirs : settle();
}

export function eachOf<T, U>({ base, ours, theirs }: Versions<T>, part: (one: T) => U): Versions<U> {
  return { base: part(base), ours: part(ours), theirs: part(theirs) };
}

const isSameList: Equal<readonly string[]> = (a, b) =>
  a.length === b.length && a.every((one, at) => one === b[at]);

/** With all that either side added, and without what either removed. */
export function mergedLines(lines: Versions<readonly string[]>): readonly string[] {
  const settle = () => {
    const { base, ours, theirs } = eachOf(lines, (some) => new Set(some));
    return [
      ...lines.ours.filter((line) => theirs.has(line) || !base.has(line)),
      ...lines.theirs.filter((line) => !ours.has(line) && !base.has(line)),
    ];
  };
  return changed(lines, settle, isSameList);
}

const isLive = (entry: Entry | undefined) => !!entry && !entry.obsolete;
/** Empty, fuzzy or finished. */
const rankOf = (entry: Entry) => (!hasText(entry) ? 0 : isFuzzy(entry) ? 1 : 2);
const isSameTranslation: Equal<Entry | undefined> = (a, b) =>
  !!a && !!b && isFuzzy(a) === isFuzzy(b) && isSameList(a.translations, b.translations);

/** Nothing, if the entry is to go. */
export function mergedEntry(versions: Versions<Entry | undefined>): MergedEntry | undefined {
  const { base, ours, theirs } = versions;
  const obsolete = !changed(eachOf(versions, isLive), () => true);
  if (ours && theirs) return mergedPair({ base, ours, theirs }, obsolete);
  const only = ours ?? theirs;
  if (!only) return undefined;
  const isNew = hasText(only) && !isSameTranslation(only, base);
  const isKept = !base || !obsolete || isNew || only.comments.some((line) => !base.comments.includes(line));
  return isKept ? { entry: withLife(only, obsolete) } : undefined;
}

function withLife(entry: Entry, obsolete: boolean): Entry {
  if (!entry.obsolete === !obsolete) return entry;
  return { ...entry, obsolete, references: obsolete ? [] : entry.references };
}

function mergedPair(
  versions: Versions<Entry | undefined> & Omit<Versions<Entry>, 'base'>,
  obsolete: boolean,
): MergedEntry {
  const { base, ours, theirs } = versions;
  const areLive = isLive(ours) && isLive(theirs);
  // Two sides that each brought a message back have each chosen its translation.
  const before = areLive && !isLive(base) ? undefined : base;
  let loser: Entry | undefined;
  const settle = () => {
    const order =
      rankOf(theirs) - rankOf(ours) ||
      +isLive(theirs) - +isLive(ours) ||
      compareText(ours.translations.join('\0'), theirs.translations.join('\0'));
    const [best, other] = order > 0 ? [theirs, ours] : [ours, theirs];
    if (rankOf(other) === 2) loser = other;
    return best;
  };
  const winner = changed({ base: before, ours, theirs }, settle, isSameTranslation) ?? ours;
  const lines = (field: 'comments' | 'notes' | 'references' | 'flags' | 'stickyFlags') =>
    mergedLines(eachOf(versions, (one) => one?.[field] ?? []));
  const withTranslation = (from: Entry, more: readonly string[] = []): Entry => {
    const flags = (field: 'flags' | 'stickyFlags') => {
      const [all, has] = [lines(field), !!from[field]?.includes('fuzzy')];
      return has === all.includes('fuzzy')
        ? all
        : has
          ? ['fuzzy', ...all]
          : all.filter((flag) => flag !== 'fuzzy');
    };
    const plural = changed(
      eachOf(versions, (one) => one?.plural),
      () => from.plural,
    );
    return {
      ...from,
      // A translation fits only a message with as many source texts as it was made for.
      plural: (plural === undefined) === (from.plural === undefined) ? plural : from.plural,
      comments: [...lines('comments'), ...more],
      notes: lines('notes'),
      references: lines('references'),
      flags: flags('flags'),
      stickyFlags: flags('stickyFlags'),
    };
  };
  if (loser && areLive) return { entry: withTranslation(ours), rival: withTranslation(theirs) };
  // Nobody need choose between the translations of a message that one side has removed.
  const kept = loser?.translations.flatMap((text) => `Also translated as: ${text}`.split(/\r?\n|\r/));
  return { entry: withLife(withTranslation(winner, kept), obsolete) };
}
