import type { Catalog } from '../../catalog/catalog';
import { groupedBy } from '../../catalog/grouped';
import { hasText } from '../../catalog/state';
import { leftOut, onlyTexts } from '../xml/not-held';
import { newDocument } from '../xml/write';
import { traitsOf } from './identity';
import { isWritable, nameOf } from './text';
import { entryBlock, languageTag, unitNamer, type Writer } from './write';

/** Both versions want a name for what the texts come from. */
const ORIGINAL = 'messages';

export function createXliff(catalog: Catalog, writer: Writer): Buffer {
  const { locale, sourceLocale = 'en', rule, skeleton = [] } = catalog;
  const { dialect } = writer;
  onlyTexts(skeleton, writer);
  const entries = catalog.entries.filter((entry) => {
    if (entry.obsolete && hasText(entry)) leftOut(nameOf(entry), 'XLIFF has no obsolete messages', writer);
    return !entry.obsolete && isWritable(entry, dialect, writer);
  });
  const namerOfFile = unitNamer(catalog, dialect);
  const groups = [...groupedBy(entries, (entry) => traitsOf(entry).file ?? ORIGINAL)];
  const files = groups.map(([original, inside]) => {
    const namingOf = namerOfFile();
    return {
      original,
      rule: locale !== undefined && inside.some(({ plural }) => plural !== undefined) ? rule.text : undefined,
      units: inside.map((entry) => entryBlock(entry, namingOf(entry), writer)),
    };
  });
  const root = dialect.rootBlock(
    files.length > 0 ? files : [{ original: ORIGINAL, rule: undefined, units: [] }],
    languageTag(sourceLocale),
    locale && languageTag(locale),
  );
  return newDocument([root], '  ');
}
