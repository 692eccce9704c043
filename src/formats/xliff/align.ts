/** An id names a unit only within its `<file>`, so the same context may mean other units in two catalogs. */

import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { groupedBy } from '../../catalog/grouped';
import { isMadeUp, isTrait, namer, traitNotes, traitsOf } from './identity';

/** What we call a `<file>` whose name we do not know. */
export const UNNAMED_FILE = 'messages';

/** The entries of `given`, each with the context that its unit has in `into`, or else with one that is free there. */
export function alignedUnits(given: Pick<Catalog, 'entries' | 'original'>, into: Catalog): readonly Entry[] {
  const fileIn = ({ original }: typeof given, entry: Entry) =>
    traitsOf(entry).file ?? (original === UNNAMED_FILE ? undefined : original);
  const idOf = (entry: Entry) => traitsOf(entry).id ?? entry.context;
  const [ours, theirs] = [given, into].map(
    (catalog) => new Set(catalog.entries.flatMap((entry) => fileIn(catalog, entry) ?? [])),
  ) as [Set<string>, Set<string>];
  if (theirs.size === 0) return given.entries;
  // Tools rename a file. Only a name that both sides have shows that the names mean the same.
  const goesByFile = [...ours].some((file) => theirs.has(file));
  const olds = groupedBy(into.entries, idOf);
  const free = namer(
    '#',
    [...into.entries, ...given.entries].flatMap(({ context }) => context ?? []),
  );

  return given.entries.map((entry) => {
    const [id, file] = [idOf(entry), fileIn(given, entry)];
    if (id === undefined || isMadeUp(id)) return entry;
    const namesakes = olds.get(id) ?? [];
    const near = goesByFile ? namesakes.filter((old) => fileIn(into, old) === file) : namesakes;
    const alike = near.filter(({ msgid }) => msgid === entry.msgid);
    const likely = alike.length > 0 || (file !== undefined && !goesByFile) ? alike : near;
    const old =
      likely.find(({ context }) => context === entry.context) ??
      (goesByFile || alike.length > 0 ? likely[0] : undefined);
    if (old) return old.context === entry.context ? entry : { ...entry, context: old.context };
    if (file === undefined || (namesakes.length === 0 && !goesByFile && theirs.size === 1)) return entry;
    const context = namesakes.length > 0 ? free(id) : entry.context;
    const traits = { ...traitsOf(entry), id: context === id ? undefined : id, file };
    return {
      ...entry,
      context,
      notes: [...entry.notes.filter((note) => !isTrait(note)), ...traitNotes(traits)],
    };
  });
}
