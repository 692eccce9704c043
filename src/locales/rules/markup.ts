import type * as Parse5 from 'parse5';

interface Tag {
  readonly text: string;
  readonly name: string;
  readonly attributes: readonly string[];
  readonly isClosed: boolean;
}

/** A browser opens a tag even if its `>` only comes after the text. `%<name>d` is a placeholder. */
const TAG =
  /(?!(?<=%)<\w+>)<(?<name>\/?[A-Za-z][^\s/<>]*|!--)(?<rest>(?:=\s*"[^"]*"|=\s*'[^']*'|[^<>])*)(?<end>>?)/g;
const BRACKETED = /(?<!%)<[^\s<>][^<>]*>/g;
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
/** Attributes whose values people read, and translators change. */
const TRANSLATABLE = /^(?:alt|title|placeholder|label|aria-label)$/;

/** The tags of a translation that the source texts do not have, or not with those attributes. */
export function foreignTags(translation: string, sources: readonly string[]): string[] {
  if (!translation.includes('<')) return [];
  const known = sources.flatMap(tagsIn);
  const isKnown = ({ name, attributes, isClosed }: Tag) =>
    known.some(
      (tag) =>
        tag.name === name &&
        tag.isClosed === isClosed &&
        attributes.every((one) => tag.attributes.includes(one)),
    );
  const isProse = (tag: Tag) => !isMarkup(tag) && (!tag.isClosed || sources.some(hasBracketedWords));
  const foreign = tagsIn(translation).filter((tag) => !isKnown(tag) && !isProse(tag));
  return [...new Set(foreign.map(({ text }) => text))];
}

/** Words in angle brackets, such as `<no name>`, are translated like any others. */
function hasBracketedWords(text: string): boolean {
  const isElement = (tag: Tag) => isMarkup(tag) || text.includes(`</${tag.name}>`);
  return [...text.matchAll(BRACKETED)].some(([words]) => !tagsIn(words).some(isElement));
}

function tagsIn(text: string): Tag[] {
  return [...text.matchAll(TAG)].map(({ 0: whole, groups: { name = '', rest = '', end } = {} }) => ({
    text: whole,
    name: name.toLowerCase(),
    attributes: end || rest.includes('=') ? attributesIn(rest) : [],
    isClosed: end === '>',
  }));
}

function attributesIn(text: string): string[] {
  return [...text.matchAll(ATTRIBUTE)].map(([, written = '', doubled, single, bare]) => {
    const name = written.toLowerCase();
    return TRANSLATABLE.test(name) ? name : `${name}=${doubled ?? single ?? bare ?? ''}`;
  });
}

/** An end tag, a comment, a tag with attributes or an element of HTML cannot be mere words. */
function isMarkup({ name, text }: Tag): boolean {
  const { html }: typeof Parse5 = require('parse5');
  return /^<[/!]|=/.test(text) || html.getTagID(name) !== html.TAG_ID.UNKNOWN;
}
