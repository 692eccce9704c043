import { type Dirent, readdirSync, statSync } from 'node:fs';
import { compareText } from '../../diagnostics/order';
import { errorCode, systemFailure } from '../../diagnostics/system-failure';
import type { Settings } from '../../options/settings';
import { pathFrom, slashed } from '../../system/paths';

const OTHERS_CODE = new Set(['node_modules', 'vendor', 'site-packages']);
const DEEPEST = 12;

type Listed = Pick<Dirent, 'name' | 'isDirectory' | 'isFile' | 'isSymbolicLink'>;

/** Lists folders, each once. Paths are absolute and slashed. Each method throws `Failure`. */
export class Files {
  readonly #listings = new Map<string, Listed[]>();

  readonly cwd: string;
  readonly #staged: readonly string[];

  /** The files that are staged count as if they were there. */
  constructor({ cwd, staged }: Pick<Settings, 'cwd' | 'staged'>) {
    this.cwd = cwd;
    this.#staged = [...(staged?.keys() ?? [])];
  }

  kindOf(path: string): 'file' | 'folder' | undefined {
    const inner = this.#staged.find((one) => `${one}/`.startsWith(`${slashed(path)}/`));
    return inner ? (inner === slashed(path) ? 'file' : 'folder') : kindOf(path, this.cwd);
  }

  /** The files directly in a folder, without hidden ones such as editors' locks. */
  in(folder: string): string[] {
    return this.#entries(folder).flatMap((entry) => (entry.isDirectory() ? [] : [`${folder}/${entry.name}`]));
  }

  /** One locale's folder may be a link to another's, so links to folders count here. */
  foldersIn(folder: string): string[] {
    return this.#entries(folder).flatMap((entry) => (entry.isFile() ? [] : [`${folder}/${entry.name}`]));
  }

  /** Links are followed at the top alone, so that none leads in a circle. */
  below(folder: string, depth = 0): string[] {
    const inner = this.#entries(folder)
      .filter((entry) => entry.isDirectory() || (depth === 0 && entry.isSymbolicLink()))
      .filter(({ name }) => depth < DEEPEST && !OTHERS_CODE.has(name));
    return [...this.in(folder), ...inner.flatMap(({ name }) => this.below(`${folder}/${name}`, depth + 1))];
  }

  #entries(folder: string): Listed[] {
    const entries = this.#listings.get(folder) ?? this.#withStaged(folder, this.#read(folder));
    this.#listings.set(folder, entries);
    return entries;
  }

  #withStaged(folder: string, entries: Listed[]): Listed[] {
    for (const path of this.#staged) {
      const [name, more] = path.startsWith(`${folder}/`) ? path.slice(folder.length + 1).split('/') : [];
      if (name && !entries.some((entry) => entry.name === name))
        entries.push({ name, isDirectory: () => !!more, isFile: () => !more, isSymbolicLink: () => false });
    }
    return entries;
  }

  #read(folder: string): Dirent[] {
    try {
      return readdirSync(folder || '/', { withFileTypes: true })
        .filter(({ name }) => !name.startsWith('.'))
        .sort((a, b) => compareText(a.name, b.name));
    } catch (thrown) {
      if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(errorCode(thrown) ?? '')) return [];
      throw systemFailure('read', pathFrom(this.cwd, folder), thrown);
    }
  }
}

/** Throws `Failure`. */
export function kindOf(path: string, cwd: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch (thrown) {
    if (errorCode(thrown) === 'ENOENT' || errorCode(thrown) === 'ENOTDIR') return undefined;
    throw systemFailure('read', pathFrom(cwd, path), thrown);
  }
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The name without its extension. */
export function stemOf(path: string): string {
  return nameOf(path).replace(/\.[^.]*$/, '');
}
