import type { Span } from '../../../parsers/syntax';

/** How an ICU plural or select begins. */
export const ICU_CHOICE = /\{\s*(?<icu>[\w$][\w$.-]*)\s*,\s*(?:plural|select|selectordinal)\s*,/;

const BRACE = new RegExp(`${ICU_CHOICE.source}|[{}]`, 'g');

/**
 * What stands round the branches of each ICU choice: the selectors and their braces. In
 * `{n, plural, one {a} other {b}}` they are ` one {`, `} other {` and `}}`.
 */
export function selectorsIn(text: string): Span[] {
  const spans: Span[] = [];
  const open: ('choice' | 'branch' | 'other')[] = [];
  let start = 0;
  for (const { 0: brace, index } of text.matchAll(BRACE)) {
    const inside = open.at(-1);
    if (inside === 'choice') spans.push({ start, end: index + 1 });
    if (brace === '}') open.pop();
    else open.push(inside === 'choice' ? 'branch' : brace === '{' ? 'other' : 'choice');
    start = brace === '}' ? index : index + brace.length;
  }
  return spans;
}

/** The text with blanks for its selectors, so that the braces which are left are placeholders'. */
export function withoutSelectors(text: string): string {
  let blanked = '';
  for (const { start, end } of selectorsIn(text))
    blanked += text.slice(blanked.length, start) + ' '.repeat(end - start);
  return blanked + text.slice(blanked.length);
}

const PLURAL_SELECTOR = /(?<![\w=])(?:zero|one|two|few|many|=\d+)(?=\s*\{$)/;

/** The source without those branches of its plurals that the translation has none for, as its language may lack them. */
export function withBranchesOf(translation: string, source: string): string {
  const selectorOf = (text: string, { start, end }: Span) =>
    PLURAL_SELECTOR.exec(text.slice(start, end))?.[0];
  const present = new Set(selectorsIn(translation).map((span) => selectorOf(translation, span)));
  let kept = source;
  for (const span of selectorsIn(source)) {
    const selector = selectorOf(source, span);
    if (selector === undefined || present.has(selector)) continue;
    let end = span.end;
    for (let depth = 1; end < source.length && (source[end] !== '}' || --depth > 0); end++)
      if (source[end] === '{') depth++;
    kept = kept.slice(0, span.end) + ' '.repeat(end - span.end) + kept.slice(end);
  }
  return kept;
}
