import type { TemplateTag } from '../inline-scripts';
import { matchAt } from '../ruby/characters';
import { endOfBrackets } from '../ruby/scanner';
import { SourceError } from '../source-error';

const STOP = /\\[\s\S]|#\{|#[@$]\w+|["']/g;

/**
 * Adds the interpolations of Ruby text to `templateTags`, from `from` up to the closing quote or the end,
 * which it returns. `origin` is where the text stands in the template.
 */
export function addInterpolations(
  templateTags: TemplateTag[],
  text: string,
  origin: number,
  from = 0,
  quote?: string,
): number {
  for (let at = from; ; ) {
    const stop = matchAt(STOP, text, at);
    if (!stop || stop[0] === quote) return stop?.index ?? text.length;
    at = stop[0] === '#{' ? interpolationEnd(text, stop.index + 1) : stop.index + stop[0].length;
    if (at === -1) return text.length;
    if (stop[0][0] === '#') templateTags.push({ start: origin + stop.index, end: origin + at, prints: true });
  }
}

/** -1 if it is not closed. Where that can hide a message of the template's, its own reader says so. */
function interpolationEnd(text: string, open: number): number {
  try {
    return endOfBrackets(text, open);
  } catch (error) {
    if (error instanceof SourceError) return -1;
    throw error;
  }
}
