import type { LineIndex } from '../../../parsers/line-index';
import type { Comment } from '../../../parsers/syntax';
import type { Site } from '../site';
import {
  type Annotations,
  annotationsIn,
  isToolDirective,
  NO_ANNOTATIONS,
  withFlagsApart,
} from './annotations';
import { runsOf } from './runs';
import { sitesByLine, subjectLookup } from './subjects';

const BLANKS = /[ \t]*/y;

/**
 * Gives each comment to the sites that it is about. A block comment that touches a call needs no
 * tag. Any other needs one, and stands above the call's line, on it, or inside the call.
 */
export function adjacentAnnotations(
  sites: readonly Site[],
  comments: readonly Comment[],
  lines: LineIndex,
  tags: readonly string[],
): ReadonlyMap<Site, Annotations> {
  const annotations = new Map<Site, { notes: string[]; flags: string[] }>();
  const give = (site: Site, { notes, flags }: Annotations) => {
    const own = annotations.get(site) ?? { notes: [], flags: [] };
    annotations.set(site, own);
    for (const note of notes) own.notes.push(note);
    for (const flag of flags) own.flags.push(flag);
  };
  const read = (run: readonly Comment[], findTag: (line: string) => number) =>
    annotationsIn(run.filter((comment) => !isToolDirective(comment)).map(withFlagsApart), findTag);

  const touched = touchedSites(sites, comments, lines.text);
  const signs = [...tags, 'xgettext:'].map((tag) => tag.toLowerCase());
  const isMarked = ({ text }: Comment) => signs.some((sign) => text.toLowerCase().includes(sign));
  const hasRealTag = ({ text }: Comment) => signs.some((sign) => sign && text.toLowerCase().includes(sign));
  const loose = comments.filter((comment) => !touched.has(comment));
  if (loose.some(isMarked)) {
    const byLine = sitesByLine(sites, lines);
    const tagged = runsOf(loose, lines, (line) => byLine.has(line))
      .map((run) => ({ ...run, found: read(run.comments, (line) => tagIndex(line, tags)) }))
      .filter(({ found }) => found !== NO_ANNOTATIONS)
      .map((run) => ({ ...run, isTagged: !tags.includes('') || run.comments.some(hasRealTag) }));
    const subjectsOf = subjectLookup(tagged, sites, byLine, lines);
    for (const run of tagged) {
      const found = trimmed(run.found);
      for (const site of subjectsOf(run)) give(site, found);
    }
  }
  for (const comment of comments) {
    const site = touched.get(comment);
    if (site) give(site, trimmed(read([comment], () => 0)));
  }
  return annotations;
}

/** For each block comment that only blanks and other such comments part from a call, that call. */
function touchedSites(
  sites: readonly Site[],
  comments: readonly Comment[],
  text: string,
): Map<Comment, Site> {
  const touched = new Map<Comment, Site>();
  const blocks = comments.filter(({ block }) => block);
  if (blocks.length === 0) return touched;
  const nextAfter = (index: number) => {
    BLANKS.lastIndex = index;
    return BLANKS.test(text) ? BLANKS.lastIndex : index;
  };
  const startingAt = new Map(blocks.map((comment) => [comment.start, comment]));
  const leadingTo = new Map(blocks.map((comment) => [nextAfter(comment.end), comment]));
  for (const site of sites) {
    for (let next = leadingTo.get(site.start); next; next = leadingTo.get(next.start))
      touched.set(next, site);
    let after = startingAt.get(nextAfter(site.end));
    for (; after; after = startingAt.get(nextAfter(after.end))) touched.set(after, site);
  }
  return touched;
}

/** A tag starts a line, in any letter case. One that ends in a colon is clear enough to stand anywhere. */
function tagIndex(line: string, tags: readonly string[]): number {
  const lowered = line.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  const indexes = tags.map((tag) => {
    const index = line.startsWith(tag) ? 0 : lowered.indexOf(tag.toLowerCase());
    return index === 0 || (tag.endsWith(':') && !/\w/.test(line.charAt(index - 1))) ? index : -1;
  });
  const found = indexes.filter((index) => index >= 0);
  return found.length > 0 ? Math.min(...found) : -1;
}

function trimmed({ notes, flags }: Annotations): Annotations {
  const hasText = (line: string) => line !== '';
  return {
    notes: notes.slice(Math.max(0, notes.findIndex(hasText)), notes.findLastIndex(hasText) + 1),
    flags,
  };
}
