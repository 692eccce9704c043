import { countBefore, type LineIndex } from '../../../parsers/line-index';
import type { Span } from '../../../parsers/syntax';
import type { Site } from '../site';
import { areOneStatement } from './wrapped';

/** One with no tag may be about anything, so it reaches no further than the next line. */
type Note = Span & { readonly isTagged: boolean };

type SitesByLine = ReadonlyMap<number, readonly Site[]>;

const FURTHEST = 2000;

const hasMessage = ({ roles }: Site) => roles.msgid.some(({ kind }) => kind === 'literal');

/** The sites that start, are named or end on each line. */
export function sitesByLine(sites: readonly Site[], lines: LineIndex): SitesByLine {
  const byLine = new Map<number, Site[]>();
  for (const site of sites) {
    for (const line of new Set([site.start, site.anchor, site.end - 1].map((at) => lines.lineAt(at)))) {
      const others = byLine.get(line);
      if (others) others.push(site);
      else byLine.set(line, [site]);
    }
  }
  return byLine;
}

/**
 * What each of the notes is about. In order of preference: the call whose msgid it stands before,
 * the calls after it on its line, the one around it or those before it there, the first of the
 * statement below, and any call around it.
 */
export function subjectLookup(
  notes: readonly Note[],
  sites: readonly Site[],
  byLine: SitesByLine,
  lines: LineIndex,
): (note: Note) => readonly Site[] {
  const namedBefore = (list: readonly Site[], at: number) => countBefore(list, ({ anchor }) => anchor < at);

  /** The next note on the line takes over, or a minified file would give each to every later call. */
  const following = (note: Span, line: number) => {
    const onLine = byLine.get(line) ?? [];
    const from = namedBefore(onLine, note.end);
    const first = onLine[from];
    if (!first) return [];
    const next = notes[countBefore(notes, ({ start }) => start < first.anchor)];
    const limit = next && next.end <= (onLine.at(-1)?.anchor ?? 0) ? next.start : Infinity;
    return onLine.slice(from, Math.max(from + 1, namedBefore(onLine, limit)));
  };

  const inStatementBelow = (note: Span, lastLine: number) => {
    const next = sites[namedBefore(sites, note.end)];
    const rival = notes[countBefore(notes, ({ start }) => start < note.end)];
    if (!next || (rival && rival.start < next.anchor)) return undefined;
    const between = lines.text.slice(lines.endOf(lastLine) + 1, next.anchor);
    return between.length < FURTHEST && areOneStatement(between.split('\n')) ? next : undefined;
  };

  return (note) => {
    const encloses = ({ end }: Site) => end >= note.end;
    const before = namedBefore(sites, note.start);
    const latest = sites[before - 1];
    const awaitsMsgid = latest?.roles.msgid.some(
      (value) => value.kind === 'literal' && value.start >= note.end,
    );
    if (latest && encloses(latest) && awaitsMsgid) return [latest];

    const lastLine = lines.lineAt(note.end - 1);
    const after = following(note, lastLine);
    if (after.length > 0) return after;
    const onLine = byLine.get(lines.lineAt(note.start)) ?? [];
    const beside = onLine.slice(0, namedBefore(onLine, note.start));
    const around = beside.findLast(encloses);
    if (beside.length > 0) return around ? [around] : beside;
    const below = following(note, lastLine + 1);
    if (below[0]) return [below.find(hasMessage) ?? below[0]];
    const wrapped = note.isTagged && inStatementBelow(note, lastLine);
    if (wrapped) return [wrapped];
    for (let index = before - 1; index >= 0; index--) {
      const site = sites[index] as Site;
      if (encloses(site)) return [site];
    }
    return [];
  };
}
