/** A template's entries and their layout, as Lingui writes them. */
import { LATEST } from '../../parsers/javascript/lingui/version';
import type { Entry } from '../catalog/entry';
import { collated, EXPLICIT_ID, GENERATED_ID } from '../catalog/lingui';
import { type Layout, linguiLayout } from '../formats/po/layout';
import type { Settings } from '../options/settings';
import type { Collected, Use } from './collect';
import { idOf, majorOf } from './lingui-order';

const MOST_SOURCES = 3;

export function linguiLayoutOf([first]: readonly Collected[], settings: Settings): Layout {
  return linguiLayout(first ? majorOf(first) : LATEST.major, settings);
}

/** `usual` is the entry that the message has without the preset. */
export function linguiEntry(message: Collected, usual: Entry, settings: Settings): Entry {
  const references = settings.addLocation === 'never' ? [] : referencesOf(message, settings);
  if (!message.uses.some((use) => use.message.descriptor)) return { ...usual, references };
  const notes = [
    ...commentsOf(message),
    ...idNotesOf(message, settings),
    ...(settings.linguiPlaceholderNotes === false ? [] : placeholderNotesOf(message.uses)),
  ];
  return { ...usual, notes, references, translations: [message.explicitId?.text ?? ''] };
}

function byPath(uses: readonly Use[]): Use[] {
  return uses.toSorted((a, b) => collated(a.source.reference, b.source.reference));
}

function commentsOf(message: Collected): string[] {
  const comments = byPath(message.uses).flatMap((use) => use.message.descriptor?.comment ?? []);
  const linesOf = (comment: string) => comment.split('\n').flatMap((line) => line.trim() || []);
  return (majorOf(message) > 4 ? comments.sort() : comments).flatMap((comment) =>
    comment.includes('\n') ? linesOf(comment) : comment,
  );
}

function idNotesOf(message: Collected, { linguiExplicitIdAsDefault, linguiPrintId }: Settings): string[] {
  if (message.explicitId) return linguiExplicitIdAsDefault ? [] : [EXPLICIT_ID];
  return [
    ...(linguiExplicitIdAsDefault ? [GENERATED_ID] : []),
    ...(linguiPrintId ? [`js-lingui-id: ${idOf(message)}`] : []),
  ];
}

function placeholderNotesOf(uses: readonly Use[]): string[] {
  const sources: Record<string, Set<string>> = {};
  for (const { message } of uses) {
    for (const [number, source] of Object.entries(message.descriptor?.placeholders ?? {}))
      sources[number] = (sources[number] ?? new Set<string>()).add(source);
  }
  return Object.entries(sources).flatMap(([number, all]) =>
    [...all]
      .sort()
      .slice(0, MOST_SOURCES)
      .map((source) => `placeholder {${number}}: ${source.replace(/\s\s+|\n/g, ' ')}`),
  );
}

function referencesOf(message: Collected, { addLocation, sort }: Settings): string[] {
  const uses = sort !== 'origin' ? byPath(message.uses) : message.uses;
  if (addLocation !== 'file') return uses.map((use) => `${use.source.reference}:${use.message.line}`);
  const files = uses.map(({ source }) => source.reference);
  return majorOf(message) < 6 ? files : [...new Set(files)];
}
