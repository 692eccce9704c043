import type { Query } from '../syntax';

/** A program to read, and what to know when reading it. */
export interface Script {
  readonly source: string;
  readonly query: Query;
  /** Whether to try TypeScript's grammar before JavaScript's. */
  readonly typed: boolean;
  /** Local name to keyword. A script adds its own, so the parts of a component can share them. */
  readonly renames?: Map<string, string>;
  /** For a piece of a script: told of each name whose value matters, and that the piece does not declare. */
  readonly onFreeName?: (name: string) => void;
  /** Whether `input | name` applies a filter, as in a Vue 2 template. */
  readonly filters?: boolean;
}
