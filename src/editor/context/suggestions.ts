/** Other translations that help with one message. */
import { setImmediate } from 'node:timers/promises';
import { hasText } from '../../catalog/state';
import { diagnosticOf } from '../../diagnostics/diagnostic';
import { nearnessTo } from '../../locales/merging/near-matches';
import { currentBytes } from '../../system/read';
import type { Elsewhere, Suggestion } from '../api';
import type { Document, Group } from '../project/document';
import { wordingOf } from '../project/messages';
import type { Project } from '../project/project';

const MOST_SUGGESTIONS = 4;

/** The same message in the other locales, reading one file at a time. It stops once nobody waits for it. */
export async function elsewhere(
  project: Project,
  document: Document,
  group: Group,
  signal: AbortSignal,
): Promise<Elsewhere[]> {
  const found: Elsewhere[] = [];
  for (const { file, info } of project.otherLocalesOf(document.place)) {
    if (signal.aborted) break;
    try {
      const bytes = currentBytes(file.path, file.name);
      const entries = bytes?.length ? document.translation.find(group.entries, bytes, file) : [];
      if (entries.some(hasText)) found.push({ catalog: info, ...wordingOf(entries) });
    } catch (thrown) {
      // The overview says what is wrong with that file.
      diagnosticOf(thrown);
    }
    await setImmediate();
  }
  return found;
}

/** The reviewed translations of similar messages in the same catalog, the nearest first. */
export function suggestions({ groups, sourcesOf }: Document, group: Group): Suggestion[] {
  const asShown = ({ entries: [entry] }: Group) => {
    const [msgid = ''] = sourcesOf(entry);
    return msgid === entry.msgid ? entry : { ...entry, msgid };
  };
  const done = groups.filter(
    (one) => one !== group && one.kind !== 'list' && one.units[0].state === 'translated',
  );
  const wanted = asShown(group);
  const near =
    group.kind === 'list' ? [] : nearnessTo(done.map(asShown), [wanted])(wanted, MOST_SUGGESTIONS * 3);
  return near
    .filter(
      ({ entry }, at) => near.findIndex((one) => one.entry.translations[0] === entry.translations[0]) === at,
    )
    .slice(0, MOST_SUGGESTIONS)
    .map(({ entry, likeness }) => ({
      source: entry.msgid,
      texts: entry.translations,
      percent: Math.min(100, Math.floor(likeness * 100)),
    }));
}
