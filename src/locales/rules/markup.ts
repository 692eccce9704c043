import { quoted } from '../../diagnostics/wording';
import type { Fault } from './forms';
import { hasBracketedWords, isMarkup, type Tag, tagsIn, unpaired } from './tags';

/** What a translator may add, bare, to suit the language. */
const EMPHASIS = /^(?:b|i|u|em|strong|small|big|sub|sup|br|wbr|q|code|tt|kbd|span|bdi|abbr|p|ruby|rt|rp)$/;
/** Attributes whose values people read, or that say what the language is. */
const TRANSLATABLE = /^(?:alt|title|placeholder|label|aria-label|lang|hreflang|dir)$/;
/** Attributes that only change how a text looks. */
const COSMETIC = /^(?:class|id|target|rel|color|size|weight|width|height|align)$/;
/** HTML ends these by itself. */
const SELF_ENDING = /^(?:p|li|dt|dd|tr|td|th|option)$/;
const NUMBERED = /^\d+$/;

/** The worst that is wrong with a translation's tags. */
export function markupFault(translation: string, sources: readonly string[]): Fault | undefined {
  if (![translation, ...sources].some((text) => text.includes('<'))) return undefined;
  const inSources = sources.map(tagsIn);
  const known = inSources.flat();
  const isElement = (tag: Tag) =>
    isMarkup(tag) ||
    known.some(({ name, role }) => role !== 'start' && (name === tag.name || NUMBERED.test(name + tag.name)));
  const isProse = (tag: Tag) =>
    !isElement(tag) && (!tag.isComplete || NUMBERED.test(tag.name) || sources.some(hasBracketedWords));
  const tags = tagsIn(translation).filter((tag) => !isProse(tag));

  const strange = tags.filter((tag) => tag.isComplete && !isAllowed(tag, known));
  const lone =
    inSources
      .map((ones) => beyond(unpaired(tags), unpaired(ones)).filter(({ name }) => !SELF_ENDING.test(name)))
      .sort((a, b) => a.length - b.length)[0] ?? [];
  const isDropped = (tag: Tag) => tag.role !== 'end' && !tags.some(({ name }) => name === tag.name);
  const dropped = (inSources[0] ?? []).filter((tag) => isElement(tag) && isDropped(tag));
  return (
    fault(
      'has markup that the source does not',
      strange.filter((tag) => !isRestyled(tag, known)),
    ) ??
    fault('has a broken tag', beyond(tags.filter(isBroken), known.filter(isBroken))) ??
    fault(
      'leaves a tag open',
      lone.filter(({ role }) => role === 'start'),
    ) ??
    fault(
      'ends a tag that is not open',
      lone.filter(({ role }) => role === 'end'),
    ) ??
    fault(
      'drops a numbered tag',
      dropped.filter(({ name }) => NUMBERED.test(name)),
    ) ??
    fault('changes a tag', strange, true) ??
    fault(
      'drops a link',
      dropped.filter(({ name }) => name === 'a'),
      true,
    )
  );
}

function fault(what: string, tags: readonly Tag[], isHarmless = false): Fault | undefined {
  const texts = [...new Set(tags.map(({ text }) => quoted(text)))];
  return texts.length > 0 ? { text: `${what}: ${texts.join(', ')}`, isHarmless } : undefined;
}

function isBroken({ isComplete }: Tag): boolean {
  return !isComplete;
}

/** Those of `tags` that are left when each of `others` has taken one of its kind. */
function beyond(tags: readonly Tag[], others: readonly Tag[]): Tag[] {
  const left = [...tags];
  for (const { name, role } of others) {
    const at = left.findIndex((tag) => tag.name === name && tag.role === role);
    if (at !== -1) left.splice(at, 1);
  }
  return left;
}

function isAllowed(tag: Tag, known: readonly Tag[]): boolean {
  const isBareEmphasis =
    EMPHASIS.test(tag.name) && [...tag.attributes.keys()].every((name) => TRANSLATABLE.test(name));
  return isBareEmphasis || hasTwin(tag, known, () => false);
}

/** It differs from the source's only in its looks, or leads to another page of the same site. */
function isRestyled(tag: Tag, known: readonly Tag[]): boolean {
  return hasTwin(tag, known, (name, value, old) =>
    name === 'href'
      ? old !== undefined && siteOf(value) !== undefined && siteOf(value) === siteOf(old)
      : COSMETIC.test(name) && !/["'“”]/.test(value),
  );
}

function hasTwin(
  tag: Tag,
  known: readonly Tag[],
  mayDiffer: (name: string, value: string, old: string | undefined) => boolean,
): boolean {
  const agrees = ({ attributes }: Tag) =>
    [...tag.attributes].every(
      ([name, value]) =>
        TRANSLATABLE.test(name) ||
        attributes.get(name) === value ||
        mayDiffer(name, value, attributes.get(name)),
    );
  return known.some((one) => one.name === tag.name && agrees(one));
}

/** `wikipedia.org` for any of its languages, and the empty string for a path. Nothing for what is no plain address. */
function siteOf(address: string): string | undefined {
  const [whole, host = ''] =
    /^(?:https?:\/\/([\w.-]+)(?:[/?#][^\s"'<>]*)?|[/#](?!\/)[^\s"'<>]*)$/.exec(address) ?? [];
  return whole && host.split('.').slice(-2).join('.');
}
