import type { Keyword } from '../engine/keywords/keyword';
import { lastName } from '../engine/keywords/match';

type Role = 'msgid' | 'msgid_plural' | 'msgctxt' | 'domain';

/** Which argument plays which role, counting from 0. */
export type KeywordPositions = { readonly msgid: number } & { readonly [Key in Role]?: number };

/** For each function: positions by role, `[msgid, plural]` positions, or the roles in argument order. */
export type KeywordSpec = Readonly<Record<string, KeywordPositions | readonly number[] | readonly string[]>>;

const ROLES: readonly string[] = ['msgid', 'msgid_plural', 'msgctxt', 'domain'] satisfies Role[];

/** Throws a `TypeError` that names the keyword at fault. */
export function keywordsIn(spec: KeywordSpec): Keyword[] {
  if (typeof spec !== 'object' || Array.isArray(spec)) {
    throw new TypeError('Invalid keyword spec: it must be an object, such as { tr: [0], trn: [0, 1] }');
  }
  return Object.entries(spec).map(([name, shape]) => {
    const refuse = (reason: string) => new TypeError(`Invalid keyword spec: "${name}" ${reason}`);
    if (lastName(name) === '') throw refuse("is no function's name");
    if (typeof shape !== 'object' || shape === null)
      throw refuse('needs positions, such as [0] or { msgid: 0 }');
    const positions = positionsIn(shape);
    const given = Object.entries(positions).filter(([, position]) => position !== undefined);
    for (const [role, position] of given) {
      if (!ROLES.includes(role)) throw refuse(`has the unknown role "${role}"`);
      if (!Number.isInteger(position) || position < 0) throw refuse(`has no whole number as its ${role}`);
    }
    const { msgid, msgid_plural: plural, msgctxt: context, domain } = positions;
    if (msgid === undefined) throw refuse('has no position for the msgid');
    if (new Set(given.map(([, position]) => position)).size < given.length)
      throw refuse('gives one position two roles');
    return { name, msgid, plural, context, domain };
  });
}

function positionsIn(shape: KeywordSpec[string]): Partial<KeywordPositions> {
  if (!Array.isArray(shape)) return shape as KeywordPositions;
  if (!shape.includes('msgid')) return { msgid: shape[0], msgid_plural: shape[1] };
  // Any other word, such as 'count', holds the place of an argument that is no text.
  // One like 'msgctx' is a misspelt role, which the caller refuses.
  const isRole = (word: string) => ROLES.includes(word) || /^msg(?:c|id|_)/i.test(word);
  return Object.fromEntries(shape.flatMap((word, position) => (isRole(word) ? [[word, position]] : [])));
}
