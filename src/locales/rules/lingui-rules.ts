/** The rules for an entry of Lingui's, whose texts are all ICU messages. */

import { type Choice, type Token, tokensOf } from '../../catalog/placeholders/lingui-message';
import { categoriesOf, cldrRuleOf, cldrRulesOf } from '../../catalog/plurals/categories';
import { neededForms } from '../../catalog/plurals/rule';
import { quoted } from '../../diagnostics/wording';
import { COMPARING_RULES, type EntryRule, type EntryRules, GETTEXT_RULES } from './entry-rules';
import type { Fault } from './forms';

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
    ...COMPARING_RULES,
    placeholders: comparing(placeholderFaults),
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
  // A language may have no use for the source's branch for one item, nor for what only that shows.
  const wanted = shownIn(source, ({ type }, key) => type === 'select' || key === 'other');
  const [present, known] = [shownIn(translation, () => true), namesIn(source)];
  const listed = (verb: string, names: readonly string[]) =>
    names.length > 0 ? `${verb} ${[...new Set(names)].map((name) => `{${name}}`).join(', ')}` : [];
  const dropped = wanted.filter((name) => !present.includes(name));
  const added = namesIn(translation).filter((name) => !known.includes(name));
  const text = [listed('drops', dropped), listed('adds', added)].flat().join(' and ');
  const isQuoted = flattened(translation).some(
    (token) => token.type === 'content' && dropped.some((name) => token.value.includes(`{${name}}`)),
  );
  const hint = isQuoted ? "; an apostrophe before a brace starts a quotation in ICU, so write '' or ’" : '';
  return text ? [{ text: text + hint }] : [];
}

/** The values that a message prints in some of its branches. `count` is what `#` stands for. */
function shownIn(
  tokens: readonly Token[],
  takes: (choice: Choice, key: string) => boolean,
  count?: string,
): string[] {
  return tokens.flatMap((token) => {
    if (token.type === 'content') return [];
    if (token.type === 'octothorpe') return count ?? [];
    if (!('cases' in token)) return token.arg;
    return token.cases
      .filter(({ key }) => takes(token, key))
      .flatMap((branch) => shownIn(branch.tokens, takes, token.type === 'select' ? count : token.arg));
  });
}

function flattened(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) =>
    'cases' in token ? [token, ...token.cases.flatMap((branch) => flattened(branch.tokens))] : token,
  );
}

function namesIn(tokens: readonly Token[]): string[] {
  return flattened(tokens).flatMap((token) => ('arg' in token ? token.arg : []));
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
  // One branch alone says that the wording suits every number.
  return keys.length > 1 && sourceKeys.includes('one') ? lacking(needed, true) : [];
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
