import type { TemplateTag } from '../inline-scripts';
import type { Span } from '../syntax';

const DELIMITERS = /^<\?(?:php|=)?|\?>$/gi;
const DIVIDER = /^(?:\}\s*|break\s*;\s*)?(?:else|elseif|case|default)\b/i;
const CLOSER = /^(?:break\s*;\s*)?(?:\}|end(?:if|for|foreach|while|switch)\b)/i;
const OPENER = /[{:]$/;

/** The tags between a file's stretches of HTML. */
export function templateTagsOf(source: string, html: readonly Span[]): TemplateTag[] {
  return html.flatMap(({ end: start }, index) => {
    const end = html[index + 1]?.start ?? source.length;
    return start < end ? delimitedTagOf(source, { start, end }) : [];
  });
}

export function delimitedTagOf(source: string, tag: Span): TemplateTag {
  return templateTagOf(tag, source.slice(tag.start, tag.end).replace(DELIMITERS, ''));
}

/** Any call may print, so only the parts of a block count as silent. */
export function templateTagOf({ start, end }: Span, code: string): TemplateTag {
  const block = partInBlock(code.trim());
  return { start, end, prints: block === undefined, block };
}

function partInBlock(code: string): TemplateTag['block'] {
  if (DIVIDER.test(code) && OPENER.test(code)) return 'divides';
  if (CLOSER.test(code)) return 'closes';
  if (!OPENER.test(code)) return undefined;
  return /^switch\b/i.test(code) && !/\bcase\b/i.test(code) ? 'selects' : 'opens';
}
