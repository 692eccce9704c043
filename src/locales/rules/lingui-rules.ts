/** The rules for an entry of Lingui's, whose texts are all ICU messages. */

import { type Choice, type Token, tokensOf } from '../../catalog/placeholders/lingui-message';
import { categoriesOf, cldrRuleOf, cldrRulesOf } from '../../catalog/plurals/categories';
import { neededForms } from '../../catalog/plurals/rule';
import { quoted } from '../../diagnostics/wording';
import { type EntryRule, type EntryRules, GETTEXT_RULES } from './entry-rules';
import type { Fault } from './forms';
import { markupFault } from './markup';

const VALUE_OR_TAG = /\{[^{}]+\}|<\w+\/?>/g;

const syntax: EntryRule = ({ translations: [text = ''] }) => {
  const tokens = tokensOf(text);
  return typeof tokens === 'string' ? [{ text: `is not a valid ICU message: ${tokens}`, form: 0 }] : [];
};

/** These need no source text, which an explicit id may lack. */
export const LINGUI_RULES: EntryRules = {
  placeholders: syntax,
  'angle-brackets': GETTEXT_RULES['angle-brackets'],
};

export function linguiComparingRules(locale: string): EntryRules {
  return {
    placeholders: comparing(placeholderFaults),
    markup: comparing((source, translation) => {
      const text = spelt(translation);
      return [markupFault(text, [spelt(followed(source, text)), spelt(source)]) ?? []].flat();
    }),
    'missing-category': comparing((source, translation) =>
      choicesIn(translation).flatMap((choice) => branchFaults(choice, choicesIn(source), locale)),
    ),
  };
}

function comparing(faultsOf: (source: Token[], translation: Token[]) => Fault[]): EntryRule {
  return ({ msgid, translations: [text = ''] }) => {
    const [source, translation] = [tokensOf(msgid), tokensOf(text)];
    if (typeof source === 'string' || typeof translation === 'string') return [];
    const faults = new Map(faultsOf(source, translation).map((fault) => [fault.text, { ...fault, form: 0 }]));
    return [...faults.values()];
  };
}

function placeholderFaults(source: Token[], translation: Token[]): Fault[] {
  const present = namesIn(flattened(translation).filter((token) => !('cases' in token)));
  const wanted = followed(source, spelt(translation)).filter(
    (token, at, all) => !isEnding(token, all[at - 1]),
  );
  const dropped = namesIn(wanted).filter((name) => !present.includes(name));
  // A macro passes a value even if apostrophes in the source hide its placeholder.
  const isKnown = (name: string) =>
    namesIn(flattened(source)).includes(name) || spelt(source).includes(`{${name}}`);
  const added = namesIn(flattened(translation)).filter((name) => !isKnown(name));
  const listed = (verb: string, names: readonly string[]) =>
    names.length > 0 ? `${verb} ${[...new Set(names)].map((name) => `{${name}}`).join(', ')}` : [];
  const text = [listed('drops', dropped), listed('adds', added)].flat().join(' and ');
  const isQuoted = dropped.some((name) => spelt(translation).includes(`{${name}}`));
  const hint = isQuoted ? "; an apostrophe before a brace starts a quotation in ICU, so write '' or ’" : '';
  return text ? [{ text: text + hint }] : [];
}

/** As in `{0} oar{1}`, where the program adds an English `s`. */
function isEnding(token: Token, before: Token | undefined): boolean {
  return (
    token.type === 'argument' &&
    /^\d+$/.test(token.arg) &&
    before?.type === 'content' &&
    /[a-z]{2}$/.test(before.value)
  );
}

/**
 * The source with one branch in the place of each choice: that which the translation lacks least of. Macros number the
 * values and tags of each branch anew, and a language with fewer forms may follow any.
 */
function followed(source: readonly Token[], translation: string): Token[] {
  const lacking = (tokens: readonly Token[]) =>
    (spelt(tokens).match(VALUE_OR_TAG) ?? []).filter((one) => !translation.includes(one)).length;
  return source.flatMap((token) =>
    'cases' in token
      ? (branchesOf(token)
          .map((branch) => followed(branch, translation))
          .sort((a, b) => lacking(a) - lacking(b))[0] ?? [])
      : token,
  );
}

/** Each has an argument in the place of `#`. */
function branchesOf({ type, arg, cases }: Choice): Token[][] {
  const counting = (token: Token): Token => {
    if (token.type === 'octothorpe') return { ...token, type: 'argument', arg };
    if (token.type !== 'select') return token;
    return { ...token, cases: token.cases.map((one) => ({ ...one, tokens: one.tokens.map(counting) })) };
  };
  return cases.map(({ tokens }) => (type === 'select' ? tokens : tokens.map(counting)));
}

/** The texts and placeholders of all branches, one after another. */
function spelt(tokens: readonly Token[]): string {
  return flattened(tokens)
    .map((token) =>
      token.type === 'content' ? token.value : 'arg' in token && !('cases' in token) ? `{${token.arg}}` : '',
    )
    .join('');
}

function flattened(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) =>
    'cases' in token ? [token, ...branchesOf(token).flatMap(flattened)] : token,
  );
}

function namesIn(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token) => ('arg' in token ? token.arg : []));
}

function choicesIn(tokens: readonly Token[]): Choice[] {
  return flattened(tokens).filter((token) => 'cases' in token);
}

/** A value with no branch takes `other`. Without that, the runtime shows nothing. */
function branchFaults(choice: Choice, inSource: readonly Choice[], locale: string): Fault[] {
  const keysOf = (one: Choice | undefined) => one?.cases.map(({ key }) => key) ?? [];
  const { arg, type } = choice;
  const [keys, sourceKeys] = [
    keysOf(choice),
    keysOf(inSource.find((one) => one.arg === arg && one.type === type)),
  ];
  const lacking = (some: readonly string[], isHarmless: boolean): Fault[] =>
    some.length > 0
      ? [{ text: `has no branch for ${some.map(quoted).join(', ')} in {${arg}, ${type}}`, isHarmless }]
      : [];
  const needed = type === 'plural' ? categoriesLacking(keys, locale) : [];
  if (!keys.includes('other') && (type === 'plural' ? needed.length > 0 : sourceKeys.includes('other')))
    return lacking(['other'], false);
  // A key of a select that the source lacks has most likely been translated.
  if (type === 'select')
    return keys.every((key) => sourceKeys.includes(key))
      ? []
      : lacking(
          sourceKeys.filter((key) => !keys.includes(key)),
          false,
        );
  // Branches that are all alike say that the wording suits every number.
  return new Set(branchesOf(choice).map(spelt)).size > 1 && sourceKeys.includes('one')
    ? lacking(needed, true)
    : [];
}

/** The categories of the language that some whole number chooses, which has no branch of its own. */
function categoriesLacking(keys: readonly string[], locale: string): string[] {
  if (!cldrRulesOf(locale)) return keys.includes('other') ? [] : ['other'];
  const [rule, categories] = [cldrRuleOf(locale), categoriesOf(locale)];
  const lacking = neededForms(rule).flatMap((form) => {
    const category = categories[form] ?? 'other';
    return keys.includes(category) || rule.forms[form]?.every((n) => keys.includes(`=${n}`)) ? [] : category;
  });
  // Where `other` is only for fractions, as in Polish, it serves for the last of the rest.
  const isOtherFree = keys.includes('other') && !neededForms(rule).includes(categories.length - 1);
  return isOtherFree && lacking.length === 1 ? [] : lacking;
}
