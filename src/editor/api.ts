/** What the server and the page say to each other. `server/schemas.ts` has the same for OpenAPI. */

export type State = 'translated' | 'fuzzy' | 'untranslated';

export const FILTERS = ['all', 'untranslated', 'review', 'findings', 'new', 'surplus'] as const;
export type Filter = (typeof FILTERS)[number];

export interface Status {
  readonly name: string;
  /** Tells one project from another that used the same port. */
  readonly id: string;
  /** Changes whenever a file of the project does. */
  readonly stamp: string;
}

export interface CatalogInfo {
  readonly id: string;
  readonly locale: string;
  readonly domain: string;
  readonly file: string;
  readonly direction: 'ltr' | 'rtl';
}

export type Counts = Readonly<Record<State | 'total', number>>;

/** The counts of `stats`. */
export interface Progress extends Counts {
  /** The share of those that has left the template, and is no work. */
  readonly surplus?: Counts;
}

/** The counts of the messages that are still in use. */
export function workOf({ surplus, ...all }: Progress): Counts {
  const left = (name: keyof Counts) => all[name] - (surplus?.[name] ?? 0);
  return {
    translated: left('translated'),
    fuzzy: left('fuzzy'),
    untranslated: left('untranslated'),
    total: left('total'),
  };
}

/** A text, a plural or a list. */
export interface Message {
  readonly id: string;
  /** Changes with the source, the texts and the mark for review. */
  readonly version: string;
  readonly kind: 'text' | 'plural' | 'list';
  /** gettext's context, or the key. */
  readonly context?: string | undefined;
  readonly state: State;
  /** Its file can say that it needs review. */
  readonly canReview: boolean;
  readonly sources: readonly string[];
  /** The source text that a fuzzy translation was made for. */
  readonly previous?: string | undefined;
  /** Each part of the source that has changed since then. */
  readonly changes?: readonly SourceChange[] | undefined;
  /** The template no longer has it. */
  readonly isSurplus?: boolean | undefined;
  readonly fields: readonly Field[];
  readonly placeholders: readonly string[];
  readonly notes: readonly string[];
  readonly comments: readonly string[];
  readonly references: readonly string[];
  readonly findings: readonly Finding[];
}

export interface SourceChange {
  readonly part: 'context' | 'source' | 'plural';
  readonly before: string;
  readonly after: string;
}

export interface Field {
  readonly source: string;
  readonly text: string;
  /** Of a plural's form: its CLDR category, and the first whole numbers that choose it. */
  readonly category?: string | undefined;
  readonly examples?: readonly number[] | undefined;
}

export interface Finding {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  /** The end of a sentence about the field or, with none, about the message. */
  readonly text: string;
  readonly field?: number | undefined;
}

export interface Page {
  /** How many messages match. */
  readonly total: number;
  readonly messages: readonly Message[];
  /** Where the message named by `at` is or would be in the list, and its neighbours there. */
  readonly at?:
    | { readonly index: number; readonly previous?: string | undefined; readonly next?: string | undefined }
    | undefined;
}

/** One text for each field. */
export interface Wording {
  readonly texts: readonly string[];
  readonly needsReview: boolean;
}

export interface Save extends Wording {
  readonly id: string;
  /** Of the message that it replaces. */
  readonly version: string;
  /** The translator's comments, if they are to change. */
  readonly comments?: readonly string[] | undefined;
}

export interface Snippet {
  readonly reference: string;
  /** The line that the reference names, and the first of `lines`. There are none if the file may not be shown. */
  readonly line: number;
  readonly first: number;
  readonly lines: readonly string[];
}

export interface Elsewhere extends Wording {
  readonly catalog: CatalogInfo;
}

export interface Suggestion {
  readonly source: string;
  readonly texts: readonly string[];
  readonly percent: number;
}

export interface Revision extends Wording {
  readonly commit: string;
  readonly author: string;
  readonly date: string;
  readonly subject: string;
}

export interface History {
  /** The newest first. */
  readonly revisions: readonly Revision[];
  /** Why it is empty, or not all there is. */
  readonly remark?: string | undefined;
}

export interface Difference {
  readonly added: readonly Message[];
  readonly removed: readonly Message[];
  readonly changed: readonly { readonly before: Message; readonly after: Message }[];
}

/** What a spreadsheet would change. */
export interface Preview {
  readonly changes: readonly {
    readonly before: Message;
    readonly save: Save;
    readonly findings: readonly Finding[];
  }[];
  readonly warnings: readonly Fault[];
}

export interface Fault {
  readonly code: string;
  readonly message: string;
  readonly remedy?: string | undefined;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

/** The body of any answer that is no success. */
export interface Refusal {
  readonly error: Fault;
  /** After a conflict, the messages as they now are. */
  readonly current?: readonly Message[] | undefined;
}
