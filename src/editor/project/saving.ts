import { Failure } from '../../diagnostics/diagnostic';
import type { Unit } from '../../locales/store/store';
import { writeAll } from '../../system/writing/write';
import type { Message, Save } from '../api';
import type { Document, Group } from './document';
import { openDocument } from './document';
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
export function needGroup(document: Document, id: string): Group {
  const group = document.groupWith(id);
  if (group) return group;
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
  const pairs = saves.map((one) => [one, needGroup(document, one.id)] as const);
  const conflicts = pairs.filter(([{ version }, group]) => version !== versionOf(group));
  if (conflicts.length > 0)
    return { isConflict: true, messages: conflicts.map(([, group]) => messageOf(document, group)) };

  const replacements = pairs.flatMap(([one, group]) =>
    reworded(document, group, one).entries.flatMap((entry, at) =>
      entry === group.entries[at] ? [] : [[(group.units[at] as Unit).entry, entry] as const],
    ),
  );
  const { place, translation } = document;
  const { width, wrap } = project.settings;
  const edited = replacements.length > 0 && translation.edit(new Map(replacements), { width, wrap });
  const revised = edited ? openDocument(place, edited, project.settings, document) : document;
  const { path, name, bytes: was } = translation.store;
  const { failure } = await writeAll([
    { path, name, was, content: revised.translation.store.bytes, isTranslation: true },
  ]);
  if (failure?.code === 'changed-on-disk' && left > 1) {
    project.doubt(catalog);
    return attempt(project, catalog, saves, left - 1);
  }
  if (failure) throw new Failure(failure);
  project.adopt(revised);
  return { isConflict: false, messages: saves.map(({ id }) => messageOf(revised, needGroup(revised, id))) };
}
