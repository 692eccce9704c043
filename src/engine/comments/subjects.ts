import { countBefore, type LineIndex } from '../../../parsers/line-index';
import type { Span } from '../../../parsers/syntax';
import type { Site } from '../site';

type SitesByLine = ReadonlyMap<number, readonly Site[]>;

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
 * the calls after it on its line, the one around it or those before it there, those on the line
 * below, and any call around it.
 */
export function subjectLookup(
  notes: readonly Span[],
  sites: readonly Site[],
  byLine: SitesByLine,
  lines: LineIndex,
): (note: Span) => readonly Site[] {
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
    if (below.length > 0) return below;
    for (let index = before - 1; index >= 0; index--) {
      const site = sites[index] as Site;
      if (encloses(site)) return [site];
    }
    return [];
  };
}
