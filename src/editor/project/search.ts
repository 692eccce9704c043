import type { Filter, Page } from '../api';
import type { Document, Unit } from './document';
import { findingsOf, messageOf, unitState } from './messages';

export interface Query {
  readonly words: string;
  readonly filter: Filter;
  readonly offset: number;
  readonly limit: number;
  /** The id of a message whose place in the list is wanted. */
  readonly at: string | undefined;
  /** For the filter `new`: the catalog as it was where the branch began. */
  readonly base: Document | undefined;
}

const searchable = new WeakMap<Unit, string>();

/** Whoever has looked at a list for this long may be about to search it. */
const IDLE_MS = 500;
let preparing: NodeJS.Timeout | undefined;

export function prepareSearch(document: Document): void {
  clearTimeout(preparing);
  preparing = setTimeout(() => document.units.map((unit) => textOf(document, unit)), IDLE_MS).unref();
}

export function pageOf(document: Document, query: Query): Page {
  const { offset, limit, at } = query;
  const isListed = testFor(document, query);
  const listed = document.units.filter(isListed);
  const messages = listed.slice(offset, offset + limit).map((unit) => messageOf(document, unit));
  const unit = at === undefined ? undefined : document.unitWith(at);
  if (!unit) return { total: listed.length, messages };
  const index = document.units.slice(0, document.units.indexOf(unit)).filter(isListed).length;
  const next = listed[listed[index] === unit ? index + 1 : index];
  return { total: listed.length, messages, at: { index, previous: listed[index - 1]?.id, next: next?.id } };
}

/** Each word must be somewhere in the message. Words in quotes must stand together. */
function testFor(document: Document, { words, filter, base }: Query): (unit: Unit) => boolean {
  const terms = [...folded(words).matchAll(/"([^"]+)"|\S+/g)].map(([word, phrase]) => phrase ?? word);
  const passes = {
    all: () => true,
    untranslated: (unit: Unit) => unitState(document, unit) === 'untranslated',
    review: (unit: Unit) => unitState(document, unit) === 'fuzzy',
    findings: (unit: Unit) => findingsOf(document, unit).length > 0,
    new: (unit: Unit) => sourceOf(base?.unitWith(unit.id)) !== sourceOf(unit),
  }[filter];
  return (unit) => terms.every((term) => textOf(document, unit).includes(term)) && passes(unit);
}

function sourceOf(unit: Unit | undefined): string | undefined {
  return unit?.kind === 'list'
    ? unit.entries.map(({ msgid }) => msgid).join('\n')
    : (unit?.entries[0].plural ?? unit?.entries[0].msgid);
}

function textOf({ sourcesOf }: Document, unit: Unit): string {
  const known = searchable.get(unit);
  if (known !== undefined) return known;
  const parts = [...(unit.origin?.references ?? [])];
  for (const entry of unit.entries) {
    const sources = sourcesOf(entry);
    parts.push(entry.context ?? '', ...sources, ...entry.translations, ...entry.references);
    if (sources[0] !== entry.msgid) parts.push(entry.msgid);
  }
  const text = folded(parts.join('\n'));
  searchable.set(unit, text);
  return text;
}

function folded(text: string): string {
  return text.toLowerCase().normalize();
}
