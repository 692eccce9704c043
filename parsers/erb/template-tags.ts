import type { TemplateTag } from '../inline-scripts';
import type { Tag } from './tags';

const KEYWORD_OPENER = /^(?:if|unless|case|while|until|for|begin)\b/;
const BLOCK_OPENER = /(?:\bdo|\{)(?: *\|[^|]*\|)?(?: *#[^#\n]*)?$/;
const DIVIDER = /^(?:else|elsif|when|in|rescue)\b/;
const CLOSER = /^(?:end\b|\})/;
const CLOSES_ITSELF = /\bend$/;

export function templateTagsOf(source: string, tags: readonly Tag[]): TemplateTag[] {
  return tags.map(({ start, end, kind, code }) => ({
    start,
    end,
    prints: kind === 'output',
    block: kind === 'comment' ? undefined : partInBlock(source.slice(code.start, code.end).trim()),
  }));
}

export function partInBlock(code: string): TemplateTag['block'] {
  if (CLOSER.test(code)) return 'closes';
  if (DIVIDER.test(code)) return 'divides';
  if (KEYWORD_OPENER.test(code) ? CLOSES_ITSELF.test(code) : !BLOCK_OPENER.test(code)) return undefined;
  return code.startsWith('case') && !/\bwhen\b/.test(code) ? 'selects' : 'opens';
}
