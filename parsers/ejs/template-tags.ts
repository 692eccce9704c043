import type { TemplateTag } from '../inline-scripts';
import type { Tag } from './tags';

const CASE = /^(?:break[\s;]*)?(?:case\b|default\s*:)/;
const CLOSER = /^(?:break[\s;]*)?\}/;
const SWITCH = /^switch\b/;

export function templateTagOf({ start, end, kind, code }: Tag): TemplateTag {
  return {
    start,
    end,
    prints: kind === 'output',
    block: kind === 'scriptlet' ? partInBlock(code.trim()) : undefined,
  };
}

function partInBlock(code: string): TemplateTag['block'] {
  if (CASE.test(code)) return 'divides';
  if (CLOSER.test(code)) return code.endsWith('{') ? 'divides' : 'closes';
  if (SWITCH.test(code)) return code.endsWith('{') ? 'selects' : 'opens';
  return code.endsWith('{') ? 'opens' : undefined;
}
