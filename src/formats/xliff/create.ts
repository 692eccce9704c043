import type { Catalog } from '../../catalog/catalog';
import { groupedBy } from '../../catalog/grouped';
import { hasText } from '../../catalog/state';
import { leftOut, onlyTexts } from '../xml/not-held';
import { newDocument } from '../xml/write';
import { UNNAMED_FILE } from './align';
import { traitsOf } from './identity';
import { isWritable, nameOf } from './text';
import { languageTag, unitBlocks, unitNamer, type Writer } from './write';

export function createXliff(catalog: Catalog, writer: Writer): Buffer {
  const { locale, sourceLocale = 'en', rule, skeleton = [] } = catalog;
  const { dialect } = writer;
  onlyTexts(skeleton, writer);
  const entries = catalog.entries.filter((entry) => {
    if (entry.obsolete && hasText(entry)) leftOut(nameOf(entry), 'XLIFF has no obsolete messages', writer);
    return !entry.obsolete && isWritable(entry, dialect, writer);
  });
  const namerOfFile = unitNamer(catalog, dialect);
  const groups = [...groupedBy(entries, (entry) => traitsOf(entry).file ?? catalog.original ?? UNNAMED_FILE)];
  const files = groups.map(([original, inside]) => {
    const namingOf = namerOfFile();
    return {
      original,
      rule: locale !== undefined && inside.some(({ plural }) => plural !== undefined) ? rule.text : undefined,
      units: unitBlocks(inside, namingOf, writer),
    };
  });
  const root = dialect.rootBlock(
    files.length > 0 ? files : [{ original: UNNAMED_FILE, rule: undefined, units: [] }],
    languageTag(sourceLocale),
    locale && languageTag(locale),
  );
  return newDocument([root], '  ');
}
