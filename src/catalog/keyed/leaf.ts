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
