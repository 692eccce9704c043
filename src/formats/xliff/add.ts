import type { XmlElement } from '@rgrove/parse-xml';
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { groupedBy } from '../../catalog/grouped';
import { hasText } from '../../catalog/state';
import type { Splice } from '../text-file';
import { leftOut } from '../xml/not-held';
import { append } from '../xml/splices';
import { parent } from '../xml/write';
import type { Editor } from './edit';
import { traitsOf } from './identity';
import { originalOf } from './read';
import { nameOf } from './text';
import type { Unit } from './units';
import { entryBlock, unitNamer } from './write';

/** What a document has for one locale. */
export interface Part {
  readonly catalog: Catalog;
  readonly files: readonly XmlElement[];
  /** Those that are not for translators too. */
  readonly units: readonly Unit[];
}

/** Each at the end of the `<file>` that it names, or else of the last. */
export function added(entries: readonly Entry[], { catalog, files, units }: Part, editor: Editor): Splice[] {
  const { document, dialect } = editor;
  const fixed = new Set(units.flatMap(({ id, isTranslatable }) => (isTranslatable ? [] : id)));
  const wanted = entries.filter((entry) => {
    const isFixed = fixed.has(traitsOf(entry).id ?? entry.context ?? '');
    if (isFixed && hasText(entry)) leftOut(nameOf(entry), 'the file marks it as not translatable', editor);
    return !isFixed;
  });
  const byOriginal = new Map(files.map((file) => [originalOf(file) ?? '', file]));
  const byFile = groupedBy(wanted, (entry) => byOriginal.get(traitsOf(entry).file ?? '') ?? files.at(-1));
  const unitsByFile = groupedBy(units, ({ file }) => file);
  // The entries that are there say nothing of whether the new ones have keys.
  const namerOfFile = unitNamer({ ...catalog, entries: wanted }, dialect);
  return [...byFile].flatMap(([file, inside]) => {
    if (!file) return inside.flatMap((entry) => leftOut(nameOf(entry), 'there is no <file> for it', editor));
    const namingOf = namerOfFile(unitsByFile.get(file)?.map(({ id }) => id));
    const blocks = inside.map((entry) => entryBlock(entry, namingOf(entry), editor));
    const body = dialect.bodyOf(file);
    return append(document, body ?? file, body ? blocks : [parent('body', {}, blocks)]);
  });
}
