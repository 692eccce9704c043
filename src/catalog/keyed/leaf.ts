import type { Category } from '../plurals/categories';

/** A name in a map, or an index into a list. A name may hold dots, or be all digits. */
export type Step = string | number;

/** One value of a file that has keys: a text, one form of a plural, or something that is not for translators. */
export interface Leaf {
  /** Below the locale's root, if the file has one. For a plural's form, the path of the plural. */
  readonly path: readonly Step[];
  readonly category?: Category | undefined;
  /** Its place if the source has a plural there. Alone, `oar_other` may be a form or a name. */
  readonly asForm?: { readonly path: readonly Step[]; readonly category: Category } | undefined;
  /** The string as the program gets it. A leaf has this or a `value`. */
  readonly text?: string | undefined;
  readonly value?: Value | undefined;
  /** The comments that speak of it, a line each. */
  readonly notes?: readonly string[] | undefined;
  /** What its format must know of the text to write it again, such as that its tags are styling. They travel as PO flags. */
  readonly flags?: readonly string[] | undefined;
  /** It is marked for review. */
  readonly isFuzzy?: boolean | undefined;
  /** The source text that it was translated from, if the file keeps that. */
  readonly madeFor?: string | undefined;
  /** Of a change: its key is to go, and so is any map that this leaves empty. Its value is null. */
  readonly isRemoved?: true;
  readonly line?: number | undefined;
}

export interface Value {
  /** A `reference` is Android's `@string/name`. An `other`, such as a date, means something only in its own format. */
  readonly type:
    | 'null'
    | 'number'
    | 'boolean'
    | 'symbol'
    | 'reference'
    | 'empty-map'
    | 'empty-list'
    | 'other';
  /** A number or boolean as JSON has it, a symbol's name without the colon, and any other as it was written. */
  readonly source: string;
}

/** `dock.oars.few`. */
export function dottedKey({ path, category }: Pick<Leaf, 'path' | 'category'>): string {
  return category ? `${path.join('.')}.${category}` : path.join('.');
}

/** Equal for the leaves at one place. */
export function placeKey({ path, category }: Pick<Leaf, 'path' | 'category'>): string {
  return (category ? [...path, category] : path).join('\0');
}

/** The path of the outermost list that a path leads through. */
export function listOf(path: readonly Step[]): Step[] | undefined {
  const index = path.findIndex((step) => typeof step === 'number');
  return index === -1 ? undefined : path.slice(0, index);
}

export const NULL_VALUE: Value = { type: 'null', source: 'null' };

export function removalOf({ path, category }: Pick<Leaf, 'path' | 'category'>): Leaf {
  return { path, category, value: NULL_VALUE, isRemoved: true };
}
