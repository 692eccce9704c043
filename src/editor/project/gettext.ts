/** A .po file, with the messages of its template that it still lacks. */
import { type Entry, isHeader, keyOf } from '../../catalog/entry';
import { idOf } from '../../catalog/marks';
import { pluralFormsFor } from '../../catalog/plurals/languages';
import { ruleFor, usualRuleOf } from '../../catalog/plurals/usual';
import { hasText, isMessage, stateOf } from '../../catalog/state';
import { translationHeader } from '../../catalog/translation-header';
import { Failure } from '../../diagnostics/diagnostic';
import {
  findEntry,
  type OpenPo,
  openPo,
  type Splice,
  withSplice,
  withSplices,
} from '../../formats/po/piecemeal';
import { readPo } from '../../formats/po/read';
import { type CatalogFile, templateFor } from '../../locales/folder';
import { duplicatesIn } from '../../locales/load';
import { untranslated } from '../../locales/merging/merge-entry';
import { sourcesOf } from '../../locales/rules/forms';
import { gettextJudge, rulesTurnedOff, sourceTextOf } from '../../locales/rules/judge';
import { sourceCatalogsIn } from '../../locales/select';
import type { Settings } from '../../options/settings';
import {
  type Contents,
  type Document,
  indexOf,
  type Kind,
  type Place,
  type Revisions,
  type Unit,
} from './document';

export const gettext: Kind = {
  filesOf: (place, settings) => [
    place.file,
    ...[templateFor(place.file, place.folder), englishFor(place, settings)].filter(
      (one) => one !== undefined,
    ),
  ],
  open,
};

function englishFor({ file, folder }: Place, { sourceLocale }: Settings): CatalogFile | undefined {
  return sourceCatalogsIn(folder, sourceLocale).find(({ domain }) => domain === file.domain);
}

/** All locales share a template, so the last one is kept. */
let last: { bytes: Buffer; messages: readonly Entry[] } | undefined;

function templateIn(contents: Contents, file: CatalogFile | undefined): readonly Entry[] {
  const bytes = file && contents.get(file.path);
  if (!file || !bytes) return [];
  if (!last?.bytes.equals(bytes))
    last = { bytes, messages: readPo(bytes, file.name).entries.filter(isMessage) };
  return last.messages;
}

function open(place: Place, contents: Contents, settings: Settings): Document {
  const { file, folder } = place;
  const bytes = contents.get(file.path);
  const po = openPo(bytes ?? Buffer.alloc(0), file.name, settings);
  const template = templateIn(contents, templateFor(file, folder));
  const header = po.entries.find(isHeader);
  const stated = ruleFor(header, file.locale);
  const rule = 'forms' in stated ? stated : usualRuleOf(file.locale);
  const units = unitsOf(po, template, rule.forms.length, file);
  const placeOf = indexOf(units);

  let texts: Map<string, Entry> | undefined;
  const english = () => {
    const own = contents.get(englishFor(place, settings)?.path ?? '');
    texts ??= new Map(
      [...template, ...(own ? readPo(own, file.name).entries : [])]
        .filter(hasText)
        .map((entry) => [keyOf(entry), entry]),
    );
    return texts;
  };
  const documentOf = (po: OpenPo, units: readonly Unit[]): Document => ({
    place,
    bytes: po.bytes.length > 0 ? po.bytes : bytes,
    units,
    catalog: { locale: file.locale, sourceLocale: settings.sourceLocale, rule, header, entries: [] },
    source: [],
    judge: gettextJudge(header, file.locale, rulesTurnedOff(settings), english),
    unitWith: (id) => units[placeOf(id)],
    stateOf,
    canReview: () => true,
    sourcesOf: (entry) => sourcesOf(sourceTextOf(entry, english) ?? entry),
    peek: ({ entries: [entry] }, other) => [findEntry(other, entry) ?? []].flat(),
    revised(revisions) {
      const splices = splicesFor(revisions, po, units);
      const [only, second] = splices;
      const quick = only && !second && withSplice(po, only);
      const at = only ? placeOf(idOf(keyOf(only.entry))) : -1;
      if (quick) return documentOf(quick, units.with(at, { ...(units[at] as Unit), entries: [only.entry] }));
      const edited = withSplices(
        po,
        splices,
        translationHeader(undefined, file.locale, pluralFormsFor(file.locale)),
      );
      return open(place, new Map(contents).set(file.path, edited), settings);
    },
  });
  return documentOf(po, units);
}

/** In the template's order, and then what only the file has. Throws `Failure`. */
function unitsOf(
  { entries }: OpenPo,
  template: readonly Entry[],
  formCount: number,
  file: CatalogFile,
): Unit[] {
  const messages = entries.filter(isMessage);
  const left = new Map(messages.map((entry) => [keyOf(entry), entry]));
  const [duplicate] = left.size < messages.length ? duplicatesIn(messages, file) : [];
  if (duplicate) throw new Failure(duplicate);
  const unitOf = (key: string, entry: Entry, origin?: Entry): Unit => ({
    id: idOf(key),
    kind: entry.plural === undefined ? 'text' : 'plural',
    context: entry.context,
    entries: [entry],
    origin,
  });
  const wanted = template.map((origin) => {
    const key = keyOf(origin);
    const own = left.get(key);
    left.delete(key);
    return unitOf(key, own ?? untranslated({ ...origin, comments: [] }, formCount), origin);
  });
  return [...wanted, ...[...left].map(([key, entry]) => unitOf(key, entry))];
}

/** A message that the file lacks takes the place of its obsolete twin, or else follows the one before it. */
function splicesFor(revisions: Revisions, { entries }: OpenPo, units: readonly Unit[]): Splice[] {
  const present = new Set(entries);
  const twins = new Map(entries.filter(({ obsolete }) => obsolete).map((entry) => [keyOf(entry), entry]));
  let after: Entry | undefined;
  const splices: Splice[] = [];
  for (const {
    entries: [own],
  } of units) {
    const entry = revisions.get(own);
    const twin = entry && !present.has(own) ? twins.get(keyOf(own)) : undefined;
    if (entry)
      splices.push(
        twin
          ? { entry: { ...entry, comments: twin.comments }, old: twin }
          : present.has(own)
            ? { entry, old: own }
            : { entry, after },
      );
    if (present.has(own)) after = own;
  }
  return splices;
}
