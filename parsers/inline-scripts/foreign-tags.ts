/** The tags of another engine in a template's text: Vue's in ERB, PHP's in Volt, or delimiters that a project chose. */
import { matchAt } from '../ruby/characters';
import type { Region } from './region';

const CLOSERS = { '{{': '}}', '[[': ']]', '[%': '%]', '<%': '%>', '<?': '?>', '<$': '$>' };

/** The source of a pattern for the marks that open such a tag. The template's own are in its text only if escaped. */
export function foreignOpeners(own: readonly string[]): string {
  const openers = Object.keys(CLOSERS).filter((opener) => !own.includes(opener));
  return openers.map((opener) => opener.replace(/[{[?$]/g, '\\$&')).join('|');
}

export function foreignTags(text: string, own: readonly string[]): Region[] {
  const regions: Region[] = [];
  const pattern = new RegExp(foreignOpeners(own), 'g');
  const unclosed = new Set<string>();
  for (let match = matchAt(pattern, text, 0); match; match = pattern.exec(text)) {
    const opener = match[0] as keyof typeof CLOSERS;
    const end = unclosed.has(opener) ? -1 : text.indexOf(CLOSERS[opener], pattern.lastIndex);
    if (end === -1) unclosed.add(opener);
    else {
      regions.push({ kind: 'foreign', start: match.index, end });
      pattern.lastIndex = end;
    }
  }
  return regions;
}
