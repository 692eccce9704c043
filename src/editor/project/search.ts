import type { Filter, Page } from '../api';
import type { Document, Group } from './document';
import { findingsOf, groupState, messageOf } from './messages';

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

const searchable = new WeakMap<Group, string>();

/** Whoever has looked at a list for this long may be about to search it. */
const IDLE_MS = 500;
let preparing: NodeJS.Timeout | undefined;

export function prepareSearch(document: Document): void {
  clearTimeout(preparing);
  preparing = setTimeout(() => document.groups.map((group) => textOf(document, group)), IDLE_MS).unref();
}

export function pageOf(document: Document, query: Query): Page {
  const { offset, limit, at } = query;
  const isListed = testFor(document, query);
  const listed = document.groups.filter(isListed);
  const messages = listed.slice(offset, offset + limit).map((group) => messageOf(document, group));
  const group = at === undefined ? undefined : document.groupWith(at);
  if (!group) return { total: listed.length, messages };
  const index = document.groups.slice(0, document.groups.indexOf(group)).filter(isListed).length;
  const next = listed[listed[index] === group ? index + 1 : index];
  return { total: listed.length, messages, at: { index, previous: listed[index - 1]?.id, next: next?.id } };
}

/** Each word must be somewhere in the message. Words in quotes must stand together. */
function testFor(document: Document, { words, filter, base }: Query): (group: Group) => boolean {
  const terms = [...folded(words).matchAll(/"([^"]+)"|\S+/g)].map(([word, phrase]) => phrase ?? word);
  const passes = {
    all: () => true,
    surplus: () => true,
    untranslated: (group: Group) => groupState(group) === 'untranslated',
    review: (group: Group) => groupState(group) === 'fuzzy',
    findings: (group: Group) => findingsOf(document, group).length > 0,
    new: (group: Group) => sourceOf(base?.groupWith(group.id)) !== sourceOf(group),
  }[filter];
  // What the source language has dropped is no work, and has a list of its own.
  return (group) =>
    group.units[0].isSurplus === (filter === 'surplus') &&
    terms.every((term) => textOf(document, group).includes(term)) &&
    passes(group);
}

function sourceOf(group: Group | undefined): string | undefined {
  return group?.kind === 'list'
    ? group.entries.map(({ msgid }) => msgid).join('\n')
    : (group?.entries[0].plural ?? group?.entries[0].msgid);
}

function textOf({ sourcesOf }: Document, group: Group): string {
  const known = searchable.get(group);
  if (known !== undefined) return known;
  const parts = [...(group.units[0].origin?.references ?? [])];
  for (const entry of group.entries) {
    const sources = sourcesOf(entry);
    parts.push(entry.context ?? '', ...sources, ...entry.translations, ...entry.references);
    if (sources[0] !== entry.msgid) parts.push(entry.msgid);
  }
  const text = folded(parts.join('\n'));
  searchable.set(group, text);
  return text;
}

function folded(text: string): string {
  return text.toLowerCase().normalize();
}
