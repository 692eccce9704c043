/** The tags in a text, as a browser would see them. */
import type * as Parse5 from 'parse5';

export interface Tag {
  readonly text: string;
  /** In lower case. Lingui's and i18next's are numbers. */
  readonly name: string;
  readonly role: 'start' | 'end' | 'whole';
  readonly attributes: ReadonlyMap<string, string>;
  /** It has its `>`. */
  readonly isComplete: boolean;
}

/** A browser opens a tag even if its `>` only comes after the text. `%<name>d` is a placeholder. */
const TAG =
  /(?!(?<=%)<\w+>)<(?<slash>\/?)(?<name>[A-Za-z][^\s/<>]*|!--|\d+(?=\s*\/?>))(?<rest>(?:=\s*"[^"]*"|=\s*'[^']*'|[^<>])*)(?<end>>?)/g;
const BRACKETED = /(?<!%)<[^\s<>][^<>]*>/g;
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
/** As in `Ada <ada@example.org>`. */
const ADDRESS = /^<(?:[^\s<>=]+@[^\s<>=]+|(?:https?|ftp|mailto):[^\s<>]*)>$/;
const VOID = /^(?:!--|area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

export function tagsIn(text: string): Tag[] {
  return [...text.matchAll(TAG)]
    .filter(([whole]) => !ADDRESS.test(whole))
    .map(({ 0: whole, groups: { slash, name = '', rest = '', end } = {} }) => ({
      text: whole,
      name: name.toLowerCase(),
      role:
        VOID.test(name.toLowerCase()) || (!slash && whole.endsWith('/>')) ? 'whole' : slash ? 'end' : 'start',
      attributes: new Map(name !== '!--' && !slash && (end || rest.includes('=')) ? attributesIn(rest) : []),
      isComplete: end === '>',
    }));
}

function attributesIn(text: string): [string, string][] {
  return [...text.matchAll(ATTRIBUTE)].map(([, name = '', doubled, single, bare]) => [
    name.toLowerCase(),
    doubled ?? single ?? bare ?? '',
  ]);
}

/** An end tag, a comment, a tag with attributes or an element of HTML cannot be mere words. */
export function isMarkup({ name, text }: Tag): boolean {
  const { html }: typeof Parse5 = require('parse5');
  return /^<[/!]|=|\/>$/.test(text) || html.getTagID(name) !== html.TAG_ID.UNKNOWN;
}

/** Words in angle brackets, such as `<no name>`, are translated like any others. */
export function hasBracketedWords(text: string): boolean {
  const isElement = (tag: Tag) => isMarkup(tag) || text.includes(`</${tag.name}>`);
  return [...text.matchAll(BRACKETED)].some(([words]) => !tagsIn(words).some(isElement));
}

/** The start tags that nothing ends, and the end tags that end nothing. */
export function unpaired(tags: readonly Tag[]): Tag[] {
  const [open, stray]: [Tag[], Tag[]] = [[], []];
  for (const tag of tags) {
    const at = tag.role === 'end' ? open.findLastIndex(({ name }) => name === tag.name) : -1;
    if (at !== -1) open.splice(at, 1);
    else if (tag.role !== 'whole') (tag.role === 'start' ? open : stray).push(tag);
  }
  return [...open, ...stray];
}
