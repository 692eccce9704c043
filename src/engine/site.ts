import {
  type Call,
  DYNAMIC,
  literal,
  type MessageElement,
  type Span,
  type Syntax,
  type Value,
} from '../../parsers/syntax';
import { hasText } from '../../parsers/values';
import { type KeywordIndex, type Match, matchCall, type Roles } from './keywords/match';

/** A place that asks for a translation: a keyword's call, a message element or, under `-a`, a string. */
export interface Site extends Span {
  /** What the reference points at: the keyword's name. */
  readonly anchor: number;
  readonly roles: Roles;
  /** Notes that come from the keyword or the element, not from a comment. */
  readonly notes: readonly string[];
  /** The call has text, but ends before its msgid or plural. */
  readonly cutShort?: boolean;
  readonly call?: Call;
  readonly element?: MessageElement;
}

/** The sites in a file, in source order. */
export function sitesOf(syntax: Syntax, keywords: KeywordIndex): Site[] {
  const sites: Site[] = [];
  const strings = new Map(syntax.strings.map(({ start, text }) => [start, text]));
  const isListed = (value: Value) => value.kind === 'literal' && strings.get(value.start) === value.text;

  for (const call of syntax.calls) {
    const match = call.args.length > 0 && matchCall(call, keywords);
    if (match && !match.msgid.some(isListed)) sites.push(callSite(call, match));
  }
  for (const element of syntax.elements) {
    const { start, end, note } = element;
    sites.push({ start, end, anchor: start, roles: soleRoles(element), notes: note ? [note] : [], element });
  }
  for (const msgid of syntax.strings) {
    const { start, text } = msgid;
    if (text !== '') sites.push({ start, end: start, anchor: start, roles: soleRoles({ msgid }), notes: [] });
  }
  return sites.sort((a, b) => a.anchor - b.anchor);
}

function callSite(call: Call, match: Match): Site {
  const roles = rolesIn(call, match);
  const { start, end, nameStart: anchor } = call;
  return {
    start,
    end,
    anchor,
    roles: roles ?? soleRoles({}),
    notes: match.keyword.notes ?? [],
    cutShort: !roles,
    call,
  };
}

/** Nothing if the call is cut short. */
function rolesIn({ args }: Call, match: Match): Roles | undefined {
  const { msgid, plural = 0, packedContext } = match.keyword;
  if (args.at(-1)?.role && lacksText(match)) {
    return args.some(({ values }) => hasText(values)) ? undefined : soleRoles({ msgid: DYNAMIC });
  }
  if (args.length > Math.max(msgid, plural)) return packedContext ? unpacked(match) : match;
  // A last argument that is dynamic may be a spread, which stands for the missing ones.
  const last = args.at(-1)?.values ?? [];
  return hasText(last)
    ? undefined
    : { ...match, msgid: match.msgid.length > 0 ? match.msgid : last, plural: last };
}

/** Whether arguments passed by name leave one of the keyword's texts unfilled. */
function lacksText(match: Match): boolean {
  const roles = ['msgid', 'plural', 'context'] as const;
  return roles.some((role) => match.keyword[role] !== undefined && match[role].length === 0);
}

function soleRoles(values: { readonly [Role in keyof Roles]?: Value | undefined }): Roles {
  const list = (value: Value | undefined) => (value ? [value] : []);
  const { msgid, plural, context, domain } = values;
  return { msgid: list(msgid), plural: list(plural), context: list(context), domain: list(domain) };
}

/** Splits `Context|Message` at its first bar. */
function unpacked(roles: Roles): Roles {
  const bar = (value: Value) => (value.kind === 'literal' ? value.text.indexOf('|') : -1);
  const after = (value: Value) =>
    value.kind === 'literal' ? literal(value.text.slice(bar(value) + 1), value.start) : value;
  const context = roles.msgid.flatMap((value) =>
    value.kind === 'literal' && bar(value) >= 0
      ? [literal(value.text.slice(0, bar(value)), value.start)]
      : [],
  );
  return { ...roles, msgid: roles.msgid.map(after), plural: roles.plural.map(after), context };
}
