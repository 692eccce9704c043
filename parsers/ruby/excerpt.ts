import { embed } from '../embed';
import { countBefore } from '../line-index';
import type { Span, Syntax } from '../syntax';

/** How a template's text differs from the code that its engine compiles. */
export interface Rewrite {
  /** Global. */
  readonly pattern: RegExp;
  /** What stands for a match. No longer than the match. */
  replace(match: string): string;
}

/** Parses a span of a template as its engine would pass it on, and adds the result at true positions. */
export function embedExcerpt(
  host: Syntax,
  source: string,
  span: Span,
  rewrite: Rewrite | undefined,
  parse: (code: string) => Syntax,
): void {
  const raw = source.slice(span.start, span.end);
  /** From each index of the code on, how many characters have been dropped before it. */
  const shifts: { readonly from: number; readonly dropped: number }[] = [];
  let dropped = 0;
  const code = !rewrite
    ? raw
    : raw.replace(rewrite.pattern, (match: string, index: number) => {
        const replacement = rewrite.replace(match);
        dropped += match.length - replacement.length;
        shifts.push({ from: index + match.length - dropped, dropped });
        return replacement;
      });
  const locate = (index: number) =>
    span.start + index + (shifts[countBefore(shifts, ({ from }) => from <= index) - 1]?.dropped ?? 0);
  embed(host, shifts.length === 0 ? span.start : locate, () => parse(code));
}
