/** Groups as the API has them, and the way back from what was typed. */

import type { Entry } from '../../catalog/entry';
import { ORDINAL } from '../../catalog/keyed/to-catalog';
import { idOf } from '../../catalog/marks';
import { dialectOf, placeholdersIn } from '../../catalog/placeholders/find';
import { categoriesOfForms, examplesOf, isCategory } from '../../catalog/plurals/categories';
import { isSingularForm } from '../../catalog/plurals/rule';
import { hasText, isFuzzy } from '../../catalog/state';
import { Failure } from '../../diagnostics/diagnostic';
import { counted } from '../../diagnostics/wording';
import type { Field, Finding, Message, Save, SourceChange, State, Wording } from '../api';
import type { Document, Group } from './document';

const EXAMPLES = 4;
const UNWRITABLE = /[\0\p{Surrogate}]/u;

export function messageOf(document: Document, group: Group): Message {
  const {
    id,
    kind,
    context,
    entries,
    units: [{ origin, isSurplus }],
  } = group;
  const [first] = entries;
  const sources = kind === 'list' ? entries.map(({ msgid }) => msgid) : document.sourcesOf(first);
  const dialect = dialectOf({ ...first, msgid: sources.join('\n'), plural: undefined });
  return {
    id,
    version: versionOf(group),
    kind,
    context,
    state: groupState(group),
    canReview: document.translation.canReview(first),
    sources,
    previous: isFuzzy(first) ? first.previous?.msgid : undefined,
    changes: isFuzzy(first) ? sourceChangesOf(first, document) : undefined,
    isSurplus: isSurplus || undefined,
    fields: entries.flatMap((entry) => fieldsOf(document, group, entry)),
    placeholders: [
      ...new Set(sources.flatMap((source) => placeholdersIn(source, dialect).map(({ text }) => text))),
    ].filter((text) => !text.endsWith(',')),
    notes: [...(origin?.notes.length ? origin : first).notes, ...ordinalNotes(first, document)],
    comments: first.comments,
    references: (origin?.references.length ? origin : first).references,
    findings: findingsOf(document, group),
  };
}

function sourceChangesOf(
  { previous, context, msgid, plural }: Entry,
  { translation }: Document,
): SourceChange[] {
  if (previous?.msgid === undefined) return [];
  // Only gettext records all three.
  const { header } = translation.store.holds;
  const parts = [
    ['context', previous.context ?? (header ? '' : context), context],
    ['source', previous.msgid, msgid],
    ['plural', previous.plural ?? (header ? '' : plural), plural],
  ] as const;
  return parts.flatMap(([part, before = '', after = '']) =>
    before === after ? [] : { part, before, after },
  );
}

/** The source text of an ordinal is that of another language's numbers. */
function ordinalNotes({ context = '' }: Entry, { place }: Document): string[] {
  const category = ORDINAL.test(context) ? context.split('_').at(-1) : undefined;
  const numbers = isCategory(category) ? examplesOf(category, place.file.locale, EXAMPLES, 'ordinal') : [];
  return numbers.length > 0
    ? [`This ordinal is for ${numbers.join(', ')}${numbers.length === EXAMPLES ? ', …' : ''}`]
    : [];
}

export function versionOf({ entries }: Group): string {
  return idOf(
    JSON.stringify(entries.map((entry) => [entry.msgid, entry.plural, entry.translations, isFuzzy(entry)])),
  );
}

/** A plural's extra categories are optional, and a list's items are not. */
export function groupState({ kind, units }: Group): State {
  if (kind !== 'list') return units[0].state;
  const states = units.map(({ state }) => state);
  return (['untranslated', 'fuzzy'] as const).find((state) => states.includes(state)) ?? 'translated';
}

/** A form that the rule does not have is shown only if it holds a text. */
function formCount({ translation: { catalog } }: Document, { plural, translations }: Entry): number {
  return plural === undefined
    ? 1
    : Math.max(catalog.rule.forms.length, translations.findLastIndex(Boolean) + 1);
}

function fieldsOf(document: Document, { kind, units: [{ origin }] }: Group, entry: Entry): Field[] {
  const { rule, locale = 'en' } = document.translation.catalog;
  const [one = '', many = one] = document.sourcesOf(entry);
  if (entry.plural === undefined) {
    const category = kind === 'plural' ? entry.context?.split('.').at(-1) : undefined;
    const examples = isCategory(category)
      ? category === 'zero'
        ? [0]
        : examplesOf(category, locale, EXAMPLES)
      : undefined;
    return [{ source: one, text: entry.translations[0] ?? '', category, examples }];
  }
  const categories = categoriesOfForms(rule, locale);
  return Array.from({ length: formCount(document, entry) }, (_, form) => {
    const numbers = rule.forms[form] ?? [];
    const source = (categories[form] === 'zero' && origin?.zero) || (isSingularForm(numbers) ? one : many);
    return {
      source,
      text: entry.translations[form] ?? '',
      category: categories[form],
      examples: numbers.slice(0, EXAMPLES),
    };
  });
}

const checked = new WeakMap<Group, Finding[]>();

export function findingsOf(document: Document, group: Group): Finding[] {
  let offset = 0;
  const findings =
    checked.get(group) ??
    group.entries.flatMap((entry) => {
      const start = offset;
      offset += formCount(document, entry);
      // A list that is only begun is shorter than the program expects.
      if (group.kind === 'list' && !hasText(entry) && group.entries.some(hasText))
        return { severity: 'error' as const, code: 'missing-item', text: 'is missing', field: start };
      return (hasText(entry) ? document.check(entry) : []).map(
        ({ severity, code, message, text = message, form }): Finding => ({
          severity: severity === 'error' ? 'error' : 'warning',
          code,
          text: text.replace(/msgstr\[(\d+)\]/g, (_, form) => `field ${Number(form) + 1}`),
          field: form === undefined ? undefined : start + form,
        }),
      );
    });
  checked.set(group, findings);
  return findings;
}

/** The group with this wording. An entry that it does not change stays the same object. Throws `Failure`. */
export function reworded(
  document: Document,
  group: Group,
  { texts, needsReview, comments }: Wording & Pick<Save, 'comments'>,
): Group {
  const left = [...texts];
  const wanted = group.entries.reduce((sum, entry) => sum + formCount(document, entry), 0);
  if (texts.length !== wanted)
    throw new Failure({
      code: 'bad-request',
      message: `this message takes ${counted(wanted, 'text')}, not ${texts.length}`,
    });
  if ([...texts, ...(comments ?? [])].some((text) => UNWRITABLE.test(text)))
    throw new Failure({ code: 'not-held', message: 'a text may not hold NUL, or half of a character' });
  const entries = group.entries.map((old): Entry => {
    const translations = left.splice(0, formCount(document, old));
    const fuzzy =
      needsReview && document.translation.canReview(group.entries[0]) && translations.some(Boolean);
    const isSame = translations.every((text, form) => text === (old.translations[form] ?? ''));
    const hasRightCount = translations.length === old.translations.length || !hasText(old);
    if (fuzzy === isFuzzy(old)) return isSame && hasRightCount ? old : { ...old, translations };
    const plain = (flags: readonly string[]) => flags.filter((flag) => flag !== 'fuzzy');
    const marks = fuzzy
      ? { flags: ['fuzzy', ...old.flags] }
      : {
          flags: plain(old.flags),
          stickyFlags: old.stickyFlags && plain(old.stickyFlags),
          previous: undefined,
        };
    return { ...old, translations, ...marks };
  });
  const [first] = entries as [Entry];
  if (comments && !document.translation.store.holds.header)
    throw new Failure({ code: 'not-held', message: 'this kind of file cannot take comments' });
  const lines = comments?.flatMap((comment) => comment.split(/\r\n?|\n/));
  return { ...group, entries: (lines ? entries.with(0, { ...first, comments: lines }) : entries) as [Entry] };
}

export function wordingOf(entries: readonly Entry[]): Wording {
  return { texts: entries.flatMap(({ translations }) => translations), needsReview: entries.some(isFuzzy) };
}
