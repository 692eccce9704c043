/** Merges two versions of a PO file with their common ancestor. */
import { type Entry, isHeader, keyOf, type MessageId } from '../../catalog/entry';
import { fieldOf, withField } from '../../catalog/header';
import { idNoteOf } from '../../catalog/lingui';
import { editPo, type PoChange } from '../../formats/po/edit';
import { isSameEntry } from '../../formats/po/parts';
import { type PoFile, readPo } from '../../formats/po/read';
import { eachOf, mergedEntry, mergedLines, type Versions } from './entry';
import { mergedHeader } from './header';
import { mergedOrder, type Side } from './order';

export interface MergedCatalog {
  readonly content: Buffer;
  /** The messages that have git's conflict marks round them. The header's msgid is empty. */
  readonly conflicts: readonly MessageId[];
}

/** Throws `Failure`, with `name`, if a version cannot be read. */
export function threeWayMerge(bytes: Versions<Buffer>, name: string): MergedCatalog {
  const files = eachOf(bytes, (one) => readPo(one, name));
  if (bytes.ours.equals(bytes.base)) return { content: bytes.theirs, conflicts: [] };
  if (bytes.theirs.equals(bytes.base)) return { content: bytes.ours, conflicts: [] };
  const isRecoded = ({ encoding, crlf }: PoFile) =>
    encoding !== files.base.encoding || crlf !== files.base.crlf;
  const [own, other] =
    bytes.base.length > 0 && isRecoded(files.theirs) && !isRecoded(files.ours)
      ? (['theirs', 'ours'] as const)
      : (['ours', 'theirs'] as const);
  const sides = eachOf(files, sideOf);
  const charset = fieldOf(files[own].entries.find(isHeader), 'Content-Type');

  const changes = mergedOrder(sides).flatMap((key): PoChange | [] => {
    const versions = eachOf(sides, (side) => side.get(key));
    const [mine, yours] = [versions[own], versions[other]];
    const isTheHeader = key === '' && isHeader((mine ?? yours) as Entry);
    const merged = (isTheHeader ? mergedHeader : mergedEntry)(versions);
    const changeTo = (given: Entry) => {
      // The header has to name the charset that the file is written in.
      const isWrong =
        isTheHeader &&
        files.ours.encoding !== files.theirs.encoding &&
        fieldOf(given, 'Content-Type') !== charset;
      const entry = isWrong
        ? withField(given, 'Content-Type', charset ?? 'text/plain; charset=UTF-8')
        : given;
      return {
        entry,
        old: !mine || (yours && isSameEntry(yours, entry) && !isSameEntry(mine, entry)) ? yours : mine,
      };
    };
    return merged ? { ...changeTo(merged.entry), rival: merged.rival && changeTo(merged.rival) } : [];
  });
  const keepsObsoleteLast = [files.ours, files.theirs].every(({ entries }) =>
    entries.every((one, at) => !one.obsolete || at === entries.length - 1 || entries[at + 1]?.obsolete),
  );
  const placeOf = ({ entry }: PoChange) =>
    isHeader(entry) ? 0 : entry.obsolete && keepsObsoleteLast ? 2 : 1;
  changes.sort((a, b) => placeOf(a) - placeOf(b));
  const trailer = mergedLines(eachOf(files, (file) => file.trailer));
  return {
    content: editPo(files[own], changes, {
      donor: files[other],
      ...(trailer.join('\n') !== files[own].trailer.join('\n') && { trailer }),
    }),
    conflicts: changes.flatMap(({ entry: { msgid, context }, rival }) => (rival ? { msgid, context } : [])),
  };
}

/** A message may stand twice in a file. The live one then has the plain key, and the others are numbered. */
function sideOf({ entries }: PoFile): Side {
  const plainKeys = entries.map((entry) => keyOf(entry) + (idNoteOf(entry) ?? ''));
  const side = new Map(entries.map((entry, at) => [plainKeys[at] as string, entry]));
  if (side.size === entries.length) return side;
  const live = new Set(plainKeys.filter((_, at) => !entries[at]?.obsolete));
  const counts = new Map<string, number>();
  return new Map(
    entries.map((entry, at) => {
      const key = plainKeys[at] + (entry.obsolete && live.has(plainKeys[at] as string) ? '\0' : '');
      const count = counts.get(key) ?? 0;
      counts.set(key, count + 1);
      return [count > 0 ? `${key}\0${count}` : key, entry];
    }),
  );
}
