/** Where something stands in a text. Lines and columns count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
  /** The source line. Of a very long one, only the part around the column. */
  readonly excerpt?: Excerpt | undefined;
}

export interface Excerpt {
  readonly text: string;
  /** The index into `text` that the diagnostic points at. */
  readonly index: number;
}

export interface Diagnostic extends Partial<Place> {
  /** A note is ordinary: the command line lists it only under `--verbose`. */
  readonly severity: 'error' | 'warning' | 'note';
  /** The kind of finding, in kebab case. */
  readonly code: string;
  readonly message: string;
  /** More lines, such as the messages that differ. */
  readonly details?: readonly string[] | undefined;
  /** What to do about it. */
  readonly remedy?: string | undefined;
  readonly file?: string | undefined;
}

/** A diagnostic before it is given a place and a severity. */
export type Problem = Pick<Diagnostic, 'code' | 'message' | 'remedy'>;

/** An error that ends the work in hand. It is the user's to mend, so it is shown without a stack. */
export class Failure extends Error {
  readonly diagnostic: Diagnostic;

  constructor(problem: Omit<Diagnostic, 'severity'>) {
    super(problem.message);
    this.diagnostic = { ...problem, severity: 'error' };
  }
}

/** The diagnostic of a `Failure`. Anything else is a fault of ours, and is thrown on. */
export function diagnosticOf(thrown: unknown): Diagnostic {
  if (thrown instanceof Failure) return thrown.diagnostic;
  throw thrown;
}

/** The result of some work or, if that ends in a `Failure`, nothing, and its diagnostic among the others. */
export function attempt<T>(work: () => T, diagnostics: Diagnostic[]): T | undefined {
  try {
    return work();
  } catch (thrown) {
    // V8 holds on to a file's whole text for as long as any slice of it lives.
    diagnostics.push(structuredClone(diagnosticOf(thrown)));
    return undefined;
  }
}

/** Each once. A broken template fails each of its translations in the same way. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((one) => [JSON.stringify(one), one])).values()];
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** What `--strict` makes of diagnostics. */
export function asErrors(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map((diagnostic) => ({ ...diagnostic, severity: 'error' }));
}

/** The code of what `--check` finds. */
export const OUTDATED = 'outdated';

/** 0: fine. 1: a check found something. 2: an error. */
export type Status = 0 | 1 | 2;

/** What every command's work ends in. */
export interface Outcome {
  readonly status: Status;
  readonly diagnostics: readonly Diagnostic[];
}
