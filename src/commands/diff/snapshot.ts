import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { type Diagnostic, diagnosticOf } from '../../diagnostics/diagnostic';
import { systemFailure } from '../../diagnostics/system-failure';
import { contentsOf, type TreeEntry, treeOf } from '../../system/git';

/** A copy of a revision's files. Paths are those of the working tree unless they come from `copyOf`. */
export interface Snapshot {
  /** Where the copy has, or would have, that path. */
  readonly copyOf: (path: string) => string;
  readonly wants: (path: string) => boolean;
  /** Named paths that the working tree lacks. If the revision has one, so has the copy, sources or not. */
  readonly gone: readonly string[];
  readonly diagnostics: Diagnostic[];
}

/** git never writes these into a tree, nor checks them out. */
const ESCAPING = /(?:^|[/\\])(?:\.\.|\.git)(?:[/\\]|$)/i;

/** Copies the wanted files of a commit, and of its submodules. Throws `Failure`. */
export function copyRevision(commit: string, top: string, snapshot: Snapshot): void {
  const links = new Map<string, string>();
  copyTree(commit, top, snapshot, links);
  // Links come last, and never inside one another, so that nothing is written through one.
  for (const [path, target] of links) {
    if (liesInAny(path, links)) continue;
    const copy = snapshot.copyOf(target);
    create(snapshot.copyOf(path), (link) =>
      symlinkSync(existsSync(copy) || links.has(target) ? copy : target, link),
    );
  }
}

function copyTree(commit: string, top: string, snapshot: Snapshot, links: Map<string, string>): void {
  const { copyOf, wants, gone } = snapshot;
  const entries = treeOf(commit, top).filter(({ path }) => !ESCAPING.test(path));
  const ofKind = (wanted: TreeEntry['kind']) => entries.filter(({ kind }) => kind === wanted);
  // The search for .gitignore files ends where it finds this.
  create(copyOf(join(top, '.git')), (marker) => writeFileSync(marker, ''));

  for (const [{ path }, target] of contentsOf(ofKind('link'), top)) {
    links.set(join(top, path), resolve(top, dirname(path), target.toString()));
  }
  for (const folder of gone.filter((one) =>
    entries.some(({ path }) => join(top, path).startsWith(one + sep)),
  )) {
    create(copyOf(folder), (copy) => mkdirSync(copy, { recursive: true }));
  }
  const targets = new Set([...links.values(), ...gone]);
  const matters = (path: string) => wants(path) || basename(path) === '.gitignore' || targets.has(path);
  const files = ofKind('file').filter(({ path }) => matters(join(top, path)));
  for (const [{ path }, bytes] of contentsOf(files, top)) {
    create(copyOf(join(top, path)), (file) => writeFileSync(file, bytes));
  }

  // One that is not checked out has no sources in the working tree either.
  for (const { id, path } of ofKind('submodule').filter(({ path }) => existsSync(join(top, path, '.git')))) {
    try {
      copyTree(id, join(top, path), snapshot, links);
    } catch (thrown) {
      snapshot.diagnostics.push({ ...diagnosticOf(thrown), file: path });
    }
  }
}

function liesInAny(path: string, folders: ReadonlyMap<string, unknown>): boolean {
  const parent = dirname(path);
  return parent !== path && (folders.has(parent) || liesInAny(parent, folders));
}

function create(path: string, make: (path: string) => void): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    make(path);
  } catch (thrown) {
    throw systemFailure('write', path, thrown);
  }
}
