import type { KeywordPositions, KeywordSpec } from '../keyword-spec';

/** Which argument has which role. The packages let a spec name other arguments too, such as `count`. */
export type Positions = KeywordPositions & { readonly [role: string]: number | undefined };

export type LooseSpec = Record<string, Positions | KeywordSpec[string]>;

/** Brings `[0, 1]` and `['msgid', 'msgid_plural']` to the form `{ msgid: 0, msgid_plural: 1 }`. */
export function byRole(spec: LooseSpec): Record<string, Positions> {
  return mapValues(spec, (shape, name) => {
    // xgettext-template passes lists that have the roles as properties as well.
    const positions = Array.isArray(shape) && !('msgid' in shape) ? fromList(shape) : shape;
    if (typeof positions === 'object' && positions !== null && 'msgid' in positions)
      return positions as Positions;
    throw new Error(`Every keyword must have a msgid key, but "${name}" doesn't have one`);
  });
}

/** The spec as the library takes it. */
export function librarySpec(spec: LooseSpec): KeywordSpec {
  return mapValues(byRole(spec), ({ msgid, msgid_plural, msgctxt, domain }) => ({
    msgid,
    msgid_plural,
    msgctxt,
    domain,
  }));
}

function fromList(list: readonly (number | string)[]): object {
  if (list.includes('msgid')) return Object.fromEntries(list.map((role, position) => [role, position]));
  const roles = ['msgid', 'msgid_plural'].slice(0, list.length);
  return Object.fromEntries(roles.map((role, index) => [role, list[index]]));
}

function mapValues<From, To>(record: Readonly<Record<string, From>>, map: (value: From, key: string) => To) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}
