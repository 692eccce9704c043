import type { Step } from '../../catalog/keyed/leaf';
import type { Warn } from '../format';
import type { Splice } from '../text-file';
import type { Data, Member, Scalar } from './tree';

/** How one language writes nested data. Texts have LF line ends. Each function may throw `SourceError`. */
export interface Syntax<Site> {
  /** For messages, as in "YAML cannot hold". */
  readonly name: string;
  /** Finds, in its first group, the encoding that a file declares. */
  readonly declaration?: RegExp;
  parse(text: string, warn: Warn): Member<Site>;
  holds(scalar: Scalar): boolean;
  write(data: Data): string;
  editor(text: string): Editor<Site>;
}

export interface Editor<Site> {
  replace(member: Member<Site>, data: Data): Splice[];
  /** Adds to a map or list, after all that it has. */
  append(member: Member<Site>, entries: readonly [Step, Data][]): Splice[];
  /** Takes a member out of a map that has others. `previous` is the one that is written before it. */
  remove(member: Member<Site>, previous: Member<Site> | undefined): Splice[];
}

/** What a framework makes of the data. */
export interface Shape {
  /** Each root key is a locale. */
  readonly isRooted?: true;
  /** A plural's forms are siblings with suffixes, not a map. */
  readonly hasSuffixes?: true;
  /** New keys are joined with dots. */
  readonly isFlat?: true;
}
