import { countBefore } from '../line-index';
import type { Span } from '../syntax';

interface Extent {
  readonly start: number;
  end: number;
}

/** A pair of brackets with all that they hold. */
export interface Group extends Extent {
  readonly kind: 'group';
  /** False only in a template's fragment, where a later tag may hold the closing bracket. */
  closed: boolean;
}

/** What a statement steps over: a comment, a `=begin` block, or the bodies of a line's heredocs. */
export interface Gap extends Extent {
  readonly kind: 'comment' | 'document' | 'bodies';
}

/** A literal between delimiters, or a `?c`. The extent of a heredoc is its opener. */
export interface Quoted extends Extent {
  /** `words` is `%w[]`; `other` is a symbol, a regular expression or a shell command. */
  readonly kind: 'string' | 'words' | 'other';
  /** Which backslashes count: all, those before a delimiter or another backslash, or none. */
  readonly escapes: 'all' | 'delimiters' | 'none';
  /** True for `<<~`. */
  readonly dedents: boolean;
  bodyStart: number;
  bodyEnd: number;
  /** Each `#{}`, `#@name` and `#$name`. */
  readonly interpolations: Span[];
}

export type Region = Group | Gap | Quoted;

/** Which parts of a Ruby text are what. */
export interface Layout {
  readonly source: string;
  /** In order of their starts. */
  readonly regions: readonly Region[];
  /** Each index at which code turns to text or text to code. The source starts as code. */
  readonly turns: readonly number[];
}

export function isCode(layout: Layout, index: number): boolean {
  return countBefore(layout.turns, (turn) => turn <= index) % 2 === 0;
}

/** The place in `layout.regions` of the first region that starts at or after the index. */
export function firstRegionFrom(layout: Layout, index: number): number {
  return countBefore(layout.regions, (region) => region.start < index);
}

export function regionAt(layout: Layout, index: number): Region | undefined {
  const region = layout.regions[firstRegionFrom(layout, index)];
  return region?.start === index ? region : undefined;
}

export function isGap(region: Region): region is Gap {
  return region.kind === 'comment' || region.kind === 'document' || region.kind === 'bodies';
}
