import { Failure } from '../../diagnostics/diagnostic';
import { writeAll } from '../../system/writing/write';
import type { Message, Save } from '../api';
import type { Document, Unit } from './document';
import { messageOf, reworded, versionOf } from './messages';
import type { Project } from './project';

/** The messages as they are after the save. If it met a conflict, nothing was written, and they are those in the way. */
export interface Saved {
  readonly isConflict: boolean;
  readonly messages: readonly Message[];
}

/** How often to start again when another program writes the file just as we do. */
const ATTEMPTS = 3;

const queues = new WeakMap<Project, Promise<unknown>>();

/** Saves all or none. Saves take turns, so each builds on the one before. Throws `Failure`. */
export function save(project: Project, catalog: string, saves: readonly Save[]): Promise<Saved> {
  const turn = (queues.get(project) ?? Promise.resolve()).then(() =>
    attempt(project, catalog, saves, ATTEMPTS),
  );
  queues.set(
    project,
    turn.catch(() => {}),
  );
  return turn;
}

/** Throws `Failure`. */
export function needUnit(document: Document, id: string): Unit {
  const unit = document.unitWith(id);
  if (unit) return unit;
  throw new Failure({
    code: 'not-found',
    file: document.place.file.name,
    message: 'this message is not in the catalog',
  });
}

async function attempt(
  project: Project,
  catalog: string,
  saves: readonly Save[],
  left: number,
): Promise<Saved> {
  const document = project.documentOf(catalog);
  const pairs = saves.map((one) => [one, needUnit(document, one.id)] as const);
  const conflicts = pairs.filter(([{ version }, unit]) => version !== versionOf(unit));
  if (conflicts.length > 0)
    return { isConflict: true, messages: conflicts.map(([, unit]) => messageOf(document, unit)) };

  const revisions = pairs
    .flatMap(([one, unit]) =>
      reworded(document, unit, one).entries.map((entry, at) => [unit.entries[at] ?? entry, entry] as const),
    )
    .filter(([old, entry]) => old !== entry);
  const revised = revisions.length > 0 ? document.revised(new Map(revisions)) : document;
  const { path, name } = document.place.file;
  const { failure } = await writeAll([{ path, name, was: document.bytes, content: revised.bytes }]);
  if (failure?.code === 'changed-on-disk' && left > 1) {
    project.doubt(catalog);
    return attempt(project, catalog, saves, left - 1);
  }
  if (failure) throw new Failure(failure);
  project.adopt(revised);
  return { isConflict: false, messages: saves.map(({ id }) => messageOf(revised, needUnit(revised, id))) };
}
