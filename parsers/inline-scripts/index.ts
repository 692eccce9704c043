/** The code that a template sends to the browser, with the template's own tags masked. */
import { embed } from '../embed';
import { countBefore } from '../line-index';
import { mentions } from '../mentions';
import { type EmbeddedCode, emptySyntax, type Span } from '../syntax';
import { foreignOpeners, foreignTags } from './foreign-tags';
import { regionsOfHtml } from './html';
import { DIRECTIVE } from './kinds';
import { type Region, readRegion } from './region';
import { maskTags, type TemplateTag } from './template-tags';

export type { Region, TemplateTag };

export interface Page {
  readonly source: string;
  /** The marks that open the template's own tags, such as `{{`. */
  readonly openers: readonly string[];
  /** Its tags and comments. Asked for only if the page may have code. */
  templateTags(): readonly TemplateTag[];
  /** Code that the template marks in its own way, such as a filter's block. The rest is taken for HTML. */
  readonly regions?: readonly Region[];
}

const CODE_IN_HTML = String.raw`<script|javascript:|(?<![\w:-])(?:on[a-z]|${DIRECTIVE})[\w:.-]{0,60}\s*=\s*[^\s>]`;
const signsOfCode = new Map<string, RegExp>();

/** The value of `Syntax.embedded` for a template that prints HTML. */
export function inlineScripts(page: Page): EmbeddedCode[] {
  if (!page.regions?.some(({ kind }) => kind !== 'data') && !signOfCode(page.openers).test(page.source))
    return [];
  return [
    embeddedCodeOf(page.source, () => {
      const templateTags = page.templateTags();
      return { templateTags, regions: regionsOf(page, templateTags) };
    }),
  ];
}

/** The embedded code of the regions that `find` gives, when the engine asks for it. */
export function embeddedCodeOf(
  source: string,
  find: () => { readonly templateTags: readonly TemplateTag[]; readonly regions: readonly Region[] },
): EmbeddedCode {
  return {
    language: 'javascript',
    read(parse, query) {
      const { templateTags, regions } = find();
      const sorted = templateTags.toSorted((a, b) => a.start - b.start);
      const found = emptySyntax();
      for (const region of regions) {
        const text = source.slice(region.start, region.end);
        if (!mentions(text, query)) continue;
        embed(found, region.start, () =>
          readRegion(region, text, templateTagsIn(region, sorted), parse, query),
        );
      }
      return found;
    },
  };
}

/** Every part of the page that is not markup, in order. Each step blanks out what it found for the next. */
export function regionsOf(
  { source, openers, regions: marked = [] }: Page,
  templateTags: readonly TemplateTag[],
): Region[] {
  const html = without(maskTags(source, templateTags), marked);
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
  return maskTags(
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

/** The template tags that start in the span, counted from its start. */
function templateTagsIn({ start, end }: Span, sorted: readonly TemplateTag[]): TemplateTag[] {
  const before = (index: number) => countBefore(sorted, (tag) => tag.start < index);
  return sorted
    .slice(before(start), before(end))
    .map((tag) => ({ ...tag, start: tag.start - start, end: Math.min(tag.end, end) - start }));
}
