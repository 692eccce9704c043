/** The code that a template sends to the browser, with the template's tags as holes in it. */
import { embed } from '../embed';
import { countBefore } from '../line-index';
import { mentions } from '../mentions';
import { emptySyntax, type Guest, type Span } from '../syntax';
import { foreignOpeners, foreignTags } from './foreign-tags';
import { type Hole, maskHoles } from './holes';
import { regionsOfHtml } from './html';
import { DIRECTIVE } from './kinds';
import { type Region, readRegion } from './region';

export type { Hole, Region };

export interface Page {
  readonly source: string;
  /** The marks that open the template's own tags, such as `{{`. */
  readonly openers: readonly string[];
  /** Its tags and comments. Asked for only if the page may have code. */
  holes(): readonly Hole[];
  /** Code that the template marks in its own way, such as a filter's block. The rest is taken for HTML. */
  readonly regions?: readonly Region[];
}

const CODE_IN_HTML = String.raw`<script|javascript:|(?<![\w:-])(?:on[a-z]|${DIRECTIVE})[\w:.-]{0,60}\s*=\s*[^\s>]`;
const signsOfCode = new Map<string, RegExp>();

/** The value of `Syntax.guests` for a template that prints HTML. */
export function inlineScripts(page: Page): Guest[] {
  if (!page.regions?.some(({ kind }) => kind !== 'data') && !signOfCode(page.openers).test(page.source))
    return [];
  return [
    guestOf(page.source, () => {
      const holes = page.holes();
      return { holes, regions: regionsOf(page, holes) };
    }),
  ];
}

/** A guest for the regions that `find` gives, when the engine asks for it. */
export function guestOf(
  source: string,
  find: () => { readonly holes: readonly Hole[]; readonly regions: readonly Region[] },
): Guest {
  return {
    language: 'javascript',
    read(parse, query) {
      const { holes, regions } = find();
      const sorted = holes.toSorted((a, b) => a.start - b.start);
      const found = emptySyntax();
      for (const region of regions) {
        const text = source.slice(region.start, region.end);
        if (!mentions(text, query)) continue;
        embed(found, region.start, () => readRegion(region, text, holesIn(region, sorted), parse, query));
      }
      return found;
    },
  };
}

/** Every part of the page that is not markup, in order. Each step blanks out what it found for the next. */
export function regionsOf({ source, openers, regions: marked = [] }: Page, holes: readonly Hole[]): Region[] {
  const html = without(maskHoles(source, holes), marked);
  const inHtml = regionsOfHtml(html);
  const inText = foreignTags(without(html, inHtml), openers);
  return disjoint([...marked, ...inHtml, ...inText]);
}

function signOfCode(openers: readonly string[]): RegExp {
  const key = openers.join();
  const sign = signsOfCode.get(key) ?? new RegExp(`${CODE_IN_HTML}|${foreignOpeners(openers)}`, 'i');
  signsOfCode.set(key, sign);
  return sign;
}

function without(text: string, spans: readonly Span[]): string {
  return maskHoles(
    text,
    spans.map(({ start, end }) => ({ start, end, prints: false })),
  );
}

/** A foreign tag may seem to reach over a script. Then the script counts, and ends the tag. */
function disjoint(regions: Region[]): Region[] {
  const kept: Region[] = [];
  for (const region of regions.sort((a, b) => a.start - b.start)) {
    const last = kept.at(-1);
    if (!last || last.end <= region.start) kept.push(region);
    else if (last.kind === 'foreign') kept.splice(-1, 1, { ...last, end: region.start }, region);
  }
  return kept;
}

/** The holes that start in the span, counted from its start. */
function holesIn({ start, end }: Span, sorted: readonly Hole[]): Hole[] {
  const before = (index: number) => countBefore(sorted, (hole) => hole.start < index);
  return sorted
    .slice(before(start), before(end))
    .map((hole) => ({ ...hole, start: hole.start - start, end: Math.min(hole.end, end) - start }));
}
