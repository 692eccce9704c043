import type { Entry } from '../../catalog/entry';
import { formatOf, settleFlags } from '../../catalog/placeholders/flags';
import type { PluralRule } from '../../catalog/plurals/rule';
import { hasText, isFuzzy } from '../../catalog/state';
import { escaped } from '../../formats/po/escapes';
import { placeholderFaults } from '../rules/placeholder-rules';

/** What a catalog's header says of plurals. */
export interface Plurals {
  readonly formCount: number;
  readonly rule: PluralRule | undefined;
}

/** These describe the source, so the template has the last word. All other flags are the translator's. */
export const SOURCE_FLAG = /-format$|^range:/;
const RANGE = /^range:\s*(\d+)\.\.(\d+)$/;

/** A template's message as it enters a translation. */
export function untranslated(message: Entry, formCount: number): Entry {
  return {
    ...message,
    translations: Array(message.plural === undefined ? 1 : formCount).fill(''),
    // In Elixir's templates, `##` starts a comment on the template itself.
    comments: message.comments.filter((comment) => !comment.startsWith('#')),
    line: undefined,
    flags: message.flags.filter((flag) => flag !== 'fuzzy'),
    previous: undefined,
  };
}

/** A template's message with the translator's work on `old`, which is that message or a similar one. */
export function mergeEntry(message: Entry, old: Entry, plurals: Plurals): Entry {
  const isSame = message.msgid === old.msgid && message.context === old.context;
  const translations = formsFor(message, old, plurals.formCount);
  const needsReview = () =>
    !isSame ||
    message.plural !== old.plural ||
    hasWiderRange(message, old) ||
    breaksNewFormat({ ...message, translations }, old, plurals.rule);
  const turnsFuzzy = !isFuzzy(old) && hasText(old) && needsReview();
  const flags = [
    ...(turnsFuzzy ? ['fuzzy'] : []),
    ...message.flags.filter((flag) => flag !== 'fuzzy'),
    ...old.flags.filter((flag) => !SOURCE_FLAG.test(flag)),
  ];
  const { context, msgid, plural } = old;
  return {
    ...message,
    translations,
    // An obsolete entry may not repeat a live one's msgid, so only a comment can keep the other forms.
    comments: isSame && losesForms(message, old) ? [...old.comments, ...formsAsComments(old)] : old.comments,
    references: keptIfAlike(old.references, message.references),
    flags: keptIfAlike(old.flags, settleFlags(flags)),
    stickyFlags: message.stickyFlags?.length
      ? [...new Set([...(old.stickyFlags ?? []), ...message.stickyFlags])]
      : old.stickyFlags,
    previous: turnsFuzzy ? { context, msgid, plural } : old.previous,
  };
}

/** Whether `message` has no room for some of the translations of `old`. */
export function losesForms(message: Entry, { translations }: Entry): boolean {
  return message.plural === undefined && translations.some((form) => form !== '' && form !== translations[0]);
}

/** Another order is no change. */
function keptIfAlike(old: readonly string[], wanted: readonly string[]): readonly string[] {
  if (old.length === wanted.length && old.every((item, at) => item === wanted[at])) return old;
  const [had, needed] = [new Set(old), new Set(wanted)];
  return had.size === needed.size && wanted.every((item) => had.has(item)) ? old : wanted;
}

function formsFor(message: Entry, old: Entry, formCount: number): readonly string[] {
  const [first = ''] = old.translations;
  if (message.plural === undefined) return [first];
  return old.plural === undefined ? Array(formCount).fill(first) : old.translations;
}

function formsAsComments({ translations }: Entry): string[] {
  return translations.flatMap((text, form) =>
    form > 0 && text ? [`msgstr[${form}] "${escaped(text)}"`] : [],
  );
}

/** A translation made for some numbers only may not suit others. */
function hasWiderRange(message: Entry, old: Entry): boolean {
  const [from, to] = rangeOf(message);
  const [oldFrom, oldTo] = rangeOf(old);
  return from < oldFrom || to > oldTo;
}

function rangeOf({ flags }: Entry): [from: number, to: number] {
  const [, from = 0, to = Infinity] = flags.map((flag) => RANGE.exec(flag)).find(Boolean) ?? [];
  return [Number(from), Number(to)];
}

/** A message that has become a format string must not ship with a translation that is none. */
function breaksNewFormat(merged: Entry, old: Entry, rule: PluralRule | undefined): boolean {
  const format = formatOf(merged.flags);
  if (!format || old.flags.includes(`${format}-format`)) return false;
  return placeholderFaults(merged, rule).some(({ isHarmless }) => !isHarmless);
}
