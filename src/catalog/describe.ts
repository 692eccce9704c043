import { counted, quoted } from '../diagnostics/wording';
import type { Difference } from './difference';
import type { Entry, MessageId } from './entry';

export function describeId({ msgid, context }: MessageId): string {
  return context === undefined ? quoted(msgid) : `${quoted(msgid)} (context ${quoted(context)})`;
}

/** `2 added, 1 removed`. */
export function countDifference({ added, removed, changed }: Difference): string {
  const counts = Object.entries({ added, removed, changed }).filter(([, list]) => list.length > 0);
  return counts.map(([verb, { length }]) => counted(length, verb, verb)).join(', ');
}

/** A line for each message, marked `+`, `-` or `~`. Those that only moved come last. */
export function listDifference({ added, removed, changed }: Difference): string[] {
  const line = (mark: string, entry: Entry, more = entry.references[0]) =>
    `${mark} ${describeId(entry)}${more ? `  ${more}` : ''}`;
  const hasOnlyMoved = ({ aspects }: Difference['changed'][number]) =>
    Number(aspects.join() === 'references');
  return [
    ...added.map((entry) => line('+', entry)),
    ...removed.map((entry) => line('-', entry)),
    ...changed
      .toSorted((a, b) => hasOnlyMoved(a) - hasOnlyMoved(b))
      .map(({ after, aspects }) => line('~', after, `(${aspects.join(', ')})`)),
  ];
}
