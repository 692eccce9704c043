/** The packages throw where the library only warns. Callers may match their wording, so it is kept. */
import { mentions } from '../../../parsers/mentions';
import type { Value } from '../../../parsers/syntax';
import { keyOf } from '../../catalog/entry';
import { indexKeywords, lastName, type Match, matchCall } from '../../engine/keywords/match';
import { LANGUAGES, type LanguageName } from '../../engine/languages/table';
import { normalised } from '../../system/decode';
import { type KeywordSpec, keywordsIn } from '../keyword-spec';

type Fault = 'noContext' | 'dynamicContext' | 'noPlural' | 'dynamicPlural';

/** The text of the error for each fault that a package throws for. */
export type Refusals = { readonly [Key in Fault]?: (msgid: string) => string };

export const HANDLEBARS_REFUSALS: Refusals = {
  noContext: (msgid) => `No context specified for msgid "${msgid}"`,
  dynamicContext: (msgid) => `Context must be a string literal for msgid "${msgid}"`,
  noPlural: (msgid) => `No plural specified for msgid "${msgid}"`,
  dynamicPlural: (msgid) => `Plural must be a string literal for msgid "${msgid}"`,
};

const badPlural = (msgid: string) => `Plural must be a string literal for msgid ${msgid}`;

/** Also gettext-swig's. */
export const NUNJUCKS_REFUSALS: Refusals = { noPlural: badPlural, dynamicPlural: badPlural };

/** Throws for the first call that the package would refuse, or that gives a message a second plural. */
export function checkCalls(
  template: string,
  language: LanguageName,
  spec: KeywordSpec,
  refusals: Refusals,
): void {
  const plurals = new Map<string, string>();
  for (const match of callsWithSeveralTexts(template, language, spec)) {
    const msgid = soleText(match.msgid);
    if (msgid === undefined) continue;
    const refusal = faultsOf(match)
      .map((fault) => refusals[fault])
      .find(Boolean);
    if (refusal) throw new Error(refusal(msgid));

    const plural = soleText(match.plural);
    if (!plural) continue;
    const key = keyOf({ msgid, context: soleText(match.context) });
    const first = plurals.get(key) ?? plural;
    if (first !== plural) {
      throw new Error(`Incompatible plural definitions for msgid "${msgid}" ("${first}" and "${plural}")`);
    }
    plurals.set(key, plural);
  }
}

/** The calls of keywords with a context or a plural, in source order. Most templates have none to parse for. */
function callsWithSeveralTexts(template: string, language: LanguageName, spec: KeywordSpec): Match[] {
  const keywords = keywordsIn(spec).filter(({ context, plural }) => (context ?? plural) !== undefined);
  const query = { names: new Set(keywords.map(({ name }) => lastName(name))) };
  if (!mentions(template, query)) return [];
  const index = indexKeywords(keywords);
  const { calls } = LANGUAGES[language].load()(normalised(template), query);
  return calls.sort((a, b) => a.nameStart - b.nameStart).flatMap((call) => matchCall(call, index) ?? []);
}

function faultsOf({ keyword, context, plural }: Match): Fault[] {
  const faults: Fault[] = [];
  if (keyword.context !== undefined && context.length === 0) faults.push('noContext');
  if (context.some(({ kind }) => kind !== 'literal' && kind !== 'none')) faults.push('dynamicContext');
  if (keyword.plural !== undefined && plural.length === 0) faults.push('noPlural');
  if (plural.some(({ kind }) => kind !== 'literal')) faults.push('dynamicPlural');
  return faults;
}

function soleText([value, ...others]: readonly Value[]): string | undefined {
  return value?.kind === 'literal' && others.length === 0 ? value.text : undefined;
}
