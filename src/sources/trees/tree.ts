/** The one source of files, which has two backs: a working tree and a commit. Paths are absolute and slashed. */
import type { Store } from '../../system/git/repository';

export interface Tree {
  /** What a path leads to, through any links. Throws what the system or git does. */
  at(path: string): Promise<File | Folder | undefined>;
  /** Hears of a file on the disk that a run depends on, although it does not ask for it. */
  note?(path: string): void;
}

export interface File {
  readonly kind: 'file';
  /** Its blob, if git knows that its content is unchanged. */
  readonly id?: string | undefined;
  /** Where that blob is, if the content is not to be had from the disk. */
  readonly store?: Store | undefined;
  /** Where on the disk a link leads. */
  readonly target?: string | undefined;
  /** It is a pipe or a device, and so is read only if the user names it. */
  readonly isSpecial?: boolean | undefined;
  /** It is a link that leads nowhere, which reading it will report. */
  readonly isBroken?: boolean | undefined;
}

export interface Folder {
  readonly kind: 'folder';
  /** Its path through no link, ending in a slash. */
  readonly real: string;
  readonly list: List;
  /** Its entries come from the disk, and not from git. */
  readonly isUnlisted?: true;
}

/** A folder's entries, or nothing if it turns out to be a repository, which the tree must be asked for. */
export type List = () => readonly Entry[] | undefined;

/** For a `repository` or an `unknown`, such as a link, the tree must be asked. */
export type Entry = { readonly name: string } & (
  | File
  | { readonly kind: 'folder'; readonly list: List }
  | { readonly kind: 'repository' | 'unknown' }
);

export function asFolder(path: string): string {
  return path.endsWith('/') ? path : `${path}/`;
}
