import { Failure } from '../../diagnostics/diagnostic';

/** One shape of a translating function: which argument plays which role. Positions count from 0. */
export interface Keyword {
  /** A plain name, or a dotted path. */
  readonly name: string;
  readonly msgid: number;
  readonly plural?: number | undefined;
  readonly context?: number | undefined;
  readonly domain?: number | undefined;
  /** The shape applies only to calls with this many arguments. */
  readonly total?: number | undefined;
  /** Each argument packs a context before the message: `Context|Message`, as GLib has it. */
  readonly packedContext?: boolean | undefined;
  /** Notes for the translator of every message with this shape. */
  readonly notes?: readonly string[] | undefined;
}

/** A double colon is part of the name, as in Ruby's `GetText::_`. */
const SPEC = /^((?:[^\s:,"()]|::(?=[^\s:]))+)(?::(.*))?$/s;
const PART = /\s*(?:(\d+)([cdgt]?)|"([^"]*)")\s*(?:,(?!$)|$)/y;
const SINGLE_ROLES = { c: 'context', d: 'domain', t: 'total' } as const;

/** Reads GNU's `name:1c,2,3`, with `Nd` for the domain. */
export function parseKeyword(spec: string): Keyword {
  const refuse = (reason: string) =>
    new Failure({
      code: 'bad-keyword',
      message: `the keyword "${spec}" ${reason}`,
      remedy: 'write NAME or NAME:POSITIONS, such as tr:1,2 (plural), tr:1c,2 (context) or tr:1d,2 (domain)',
    });
  const [, name, parts = '1'] = SPEC.exec(spec) ?? [];
  if (!name || name.startsWith('.') || name.endsWith('.'))
    throw refuse("does not start with a function's name");

  const texts: number[] = [];
  const notes: string[] = [];
  const roles: { context?: number; domain?: number; total?: number; packedContext?: boolean } = {};
  for (let at = 0; at < parts.length; at = PART.lastIndex) {
    PART.lastIndex = at;
    const [, digits, letter, note] = PART.exec(parts) ?? [];
    if (note !== undefined) notes.push(note);
    else if (digits === undefined) throw refuse(`has "${parts.slice(at)}" where a position should be`);
    else if (Number(digits) === 0) throw refuse('has the position 0, but positions count from 1');
    else if (letter === 'c' || letter === 'd' || letter === 't') {
      const role = SINGLE_ROLES[letter];
      if (role in roles) throw refuse(`gives the ${role} twice`);
      roles[role] = Number(digits) - (role === 'total' ? 0 : 1);
    } else {
      texts.push(Number(digits) - 1);
      if (letter === 'g') roles.packedContext = true;
    }
  }

  const [msgid, plural] = texts;
  const positions = [...texts, roles.context, roles.domain].filter((position) => position !== undefined);
  if (msgid === undefined) throw refuse('has no position for the message');
  if (texts.length > 2) throw refuse('has more positions than a singular and a plural');
  if (new Set(positions).size < positions.length) throw refuse('gives one position two roles');
  if (roles.packedContext && 'context' in roles) throw refuse('gives the context twice');
  if (Math.max(...positions) >= (roles.total ?? Infinity)) throw refuse('has a position past its total');
  return { name: name.replaceAll('::', '.'), msgid, plural, ...roles, notes };
}

/** Reads a list of specs that blanks separate. */
export function parseKeywords(specs: string): Keyword[] {
  return (specs.match(/\S+/g) ?? []).map(parseKeyword);
}
