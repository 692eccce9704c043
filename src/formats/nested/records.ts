/** i18n-translators-tools turns each text into a map, with the source text and a state beside the translation. */
import type { Leaf } from '../../catalog/keyed/leaf';
import { type Branch, type Data, isNull, nonText, type Scalar, textIn } from './tree';

const FIELDS = new Set<unknown>(
  'translation t default old_default old comment extracted_comment reference file line fuzzy flag'.split(' '),
);
const FLAG = /^(?:ok|incomplete|changed|untranslated|obsolete)$/;

const field = ({ members }: Branch, name: string) => members.get(name)?.data;
const textField = ({ members }: Branch) =>
  members.has('t') && !members.has('translation') ? 't' : 'translation';

const isMarked = (record: Branch) => (field(record, 'fuzzy') as Scalar | undefined)?.value?.source === 'true';

/** A map of labels may well have the keys `translation` and `comment`, so those alone prove nothing. */
export function isRecord(data: Data): boolean {
  if (data.kind !== 'map') return false;
  const { members } = data;
  for (const [name, member] of members) if (!FIELDS.has(name) || member.data.kind !== 'scalar') return false;
  if (members.has('flag')) return members.size > 1 && FLAG.test(textIn(field(data, 'flag')) ?? '');
  return (
    members.has(textField(data)) && (members.has('default') || members.has('old_default') || isMarked(data))
  );
}

export function readRecord(record: Branch): Omit<Leaf, 'path'> {
  const { text, value } = (field(record, textField(record)) ?? { text: '' }) as Scalar;
  const oldSource = textIn(field(record, 'old_default'));
  const needsReview =
    isMarked(record) || !!oldSource || /changed|incomplete/.test(textIn(field(record, 'flag')) ?? '');
  // Once the tool has noticed a change, `default` is the new source text.
  const madeFor = oldSource || textIn(field(record, 'default'));
  const comment = textIn(field(record, 'comment'));
  return {
    // The tool writes an empty text for what is still to be translated.
    ...(text === '' ? { value: { type: 'null', source: 'null' } } : { text, value }),
    ...(!!text && needsReview && { isFuzzy: true }),
    ...(madeFor && { madeFor }),
    ...(comment && { notes: comment.trimEnd().split('\n') }),
  };
}

/** A record with a new translation, which is up to date unless the leaf says otherwise. */
export function revisedRecord(record: Branch, data: Data, { isFuzzy = false, madeFor }: Leaf): Branch {
  const members = new Map(record.members).set(textField(record), { data });
  const update = (name: string, to: Data) => members.has(name) && members.set(name, { data: to });
  const flag = isNull(data) || textIn(data) === '' ? 'untranslated' : isFuzzy ? 'changed' : 'ok';
  update('flag', { kind: 'scalar', text: flag });
  update('fuzzy', nonText('boolean', String(isFuzzy)));
  // As long as there is an old source text, the tool takes the translation for outdated.
  if (flag === 'ok') update('old_default', { kind: 'scalar', text: '' });
  if (madeFor && !isFuzzy) update('default', { kind: 'scalar', text: madeFor });
  return { kind: 'map', members };
}
