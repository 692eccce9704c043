import type { XmlElement } from '@rgrove/parse-xml';
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { groupedBy } from '../../catalog/grouped';
import { hasText } from '../../catalog/state';
import type { Splice } from '../text-file';
import { childrenOf } from '../xml/document';
import { leftOut } from '../xml/not-held';
import { append } from '../xml/splices';
import { parent } from '../xml/write';
import { UNNAMED_FILE } from './align';
import type { Editor } from './edit';
import { namer, traitsOf } from './identity';
import { originalOf } from './read';
import { nameOf } from './text';
import type { Unit } from './units';
import { languageTag, unitBlocks, unitNamer } from './write';

/** What a document has for one locale. */
export interface Part {
  readonly catalog: Catalog;
  readonly files: readonly XmlElement[];
  /** Those that are not for translators too. */
  readonly units: readonly Unit[];
}

/** Each at the end of the `<file>` that it names, which may be new, or else of the last. */
export function added(entries: readonly Entry[], { catalog, files, units }: Part, editor: Editor): Splice[] {
  const { document, dialect } = editor;
  const fixed = new Set(units.flatMap(({ id, isTranslatable }) => (isTranslatable ? [] : id)));
  const wanted = entries.filter((entry) => {
    const isFixed = fixed.has(traitsOf(entry).id ?? entry.context ?? '');
    if (isFixed && hasText(entry)) leftOut(nameOf(entry), 'the file marks it as not translatable', editor);
    return !isFixed;
  });
  const byOriginal = new Map(files.map((file) => [originalOf(file) ?? '', file]));
  const byFile = groupedBy(wanted, (entry) => {
    const { file } = traitsOf(entry);
    return file === undefined ? (files.at(-1) ?? UNNAMED_FILE) : (byOriginal.get(file) ?? file);
  });
  const unitsByFile = groupedBy(units, ({ file }) => file);
  // The entries that are there say nothing of whether the new ones have keys.
  const namerOfFile = unitNamer({ ...catalog, entries: wanted }, dialect);
  const freeId = namer(
    '0',
    childrenOf(document.root, 'file').flatMap(({ attributes }) => attributes.id ?? []),
  );
  const { sourceLocale = 'en', locale } = catalog;
  const { source = languageTag(sourceLocale), target = locale && languageTag(locale) } = files[0]
    ? dialect.languagesOf(files[0])
    : {};
  return [...byFile].flatMap(([file, inside]) => {
    if (typeof file === 'string') {
      const whole = {
        original: file,
        rule: files.map(dialect.ruleOf).find(Boolean),
        units: unitBlocks(inside, namerOfFile(), editor),
      };
      return append(document, document.root, [dialect.fileBlock(whole, freeId('f1'), source, target)]);
    }
    const blocks = unitBlocks(inside, namerOfFile(unitsByFile.get(file)?.map(({ id }) => id)), editor);
    const body = dialect.bodyOf(file);
    return append(document, body ?? file, body ? blocks : [parent('body', {}, blocks)]);
  });
}
