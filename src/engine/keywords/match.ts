import { type Argument, type Call, literal, type Value } from '../../../parsers/syntax';
import { concatenate, hasText } from '../../../parsers/values';
import type { Keyword } from './keyword';

/** What each role can be. A role that the shape lacks, or the call leaves out, has no values. */
export interface Roles {
  readonly msgid: readonly Value[];
  readonly plural: readonly Value[];
  readonly context: readonly Value[];
  readonly domain: readonly Value[];
}

export interface Match extends Roles {
  readonly keyword: Keyword;
}

/** Keywords by the last part of their name, which is all that a parser is asked for. */
export type KeywordIndex = ReadonlyMap<string, readonly Keyword[]>;

export function indexKeywords(keywords: readonly Keyword[]): KeywordIndex {
  const index = new Map<string, Keyword[]>();
  for (const keyword of keywords) {
    const name = lastName(keyword.name);
    index.set(name, [...(index.get(name) ?? []), keyword]);
  }
  return index;
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

/** Whether a call is to the function of that name or path. A class reaches any path through `this`. */
export function isCallTo(path: string, { name, receiver }: Call): boolean {
  return path === name || path === `${receiver}.${name}` || `this.${path}` === `${receiver}.${name}`;
}

/** The call's arguments by role, in the shape that suits it best. Of equals, the last given wins. */
export function matchCall(call: Call, index: KeywordIndex): Match | undefined {
  let best: Match | undefined;
  for (const keyword of index.get(call.name) ?? []) {
    if (!isCallTo(keyword.name, call) || (keyword.total ?? call.args.length) !== call.args.length) continue;
    const match = bind(keyword, call);
    if (!best || suitability(match) >= suitability(best)) best = match;
  }
  return best;
}

function bind(keyword: Keyword, call: Call): Match {
  const at = (position: number) => call.args[position]?.values ?? [];
  const given = (role: keyof Roles) => argumentFor(role, keyword[role], call.args)?.values ?? [];
  const isNamespaced = call.name === 's__' && isPlain(keyword) && at(1).some(({ kind }) => kind !== 'none');
  return {
    keyword,
    // `s__('Dock', 'Open')` looks up `Dock|Open`.
    msgid: isNamespaced ? joinedByBar(at(0), at(1)) : given('msgid'),
    plural: given('plural'),
    context: given('context'),
    domain: given('domain'),
  };
}

/** A name outranks a position. One that we do not know counts in its place, if no other could be the text. */
function argumentFor(role: keyof Roles, position: number | undefined, args: readonly Argument[]) {
  if (position === undefined) return undefined;
  const placed = args[position];
  if (placed && placed.role === undefined) return placed;
  const named = args.find((argument) => argument.role === role);
  if (named || role === 'domain') return named;
  const strays = args.filter((argument) => argument.role === 'other' && hasText(argument.values));
  return strays.length === 1 && strays[0] === placed ? placed : undefined;
}

function isPlain({ msgid, plural, context, domain }: Keyword): boolean {
  return msgid === 0 && plural === undefined && context === undefined && domain === undefined;
}

function joinedByBar(namespace: readonly Value[], key: readonly Value[]): readonly Value[] {
  if (!hasText(namespace) && !hasText(key)) return key;
  return concatenate(concatenate(namespace, [literal('|', 0)]), key);
}

/**
 * A shape fits when its texts are literals, or its plural is plainly meant as one. One that fits
 * comes first, then one that at least has a message to warn about; after that, the fuller and the
 * more particular.
 */
function suitability({ keyword, msgid, plural, context, domain }: Match): number {
  const isKnown = ({ kind }: Value) => kind === 'literal' || kind === 'none';
  const fits =
    hasLiteral(msgid) &&
    (keyword.plural === undefined || hasText(plural)) &&
    context.every(isKnown) &&
    domain.every(isKnown);
  const filled = [msgid, context, domain].filter(hasLiteral).length + Number(hasText(plural));
  const particular = Number(keyword.total !== undefined) + Number(keyword.name.includes('.'));
  return (fits ? 200 : hasText(msgid) ? 100 : 0) + filled * 10 + particular;
}

function hasLiteral(values: readonly Value[]): boolean {
  return values.some(({ kind }) => kind === 'literal');
}
