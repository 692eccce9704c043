/** Rails' helpers that wrap their block in a `<script>`. */
import type { Region } from '../inline-scripts';
import { kindOfScript } from '../inline-scripts/kinds';
import type { Tag } from './tags';
import { partInBlock } from './template-tags';

export const SCRIPT_HELPER =
  /\b(?:javascript_tag|tag\.script|content_tag[( ] ?(?::script|['"]script['"]))(?!\w)/;
/** In a Ruby hash or HAML's attribute list. */
const TYPE = /(?<![\w-])type['"]?\s*(?::|=>?)\s*(?:['"]([^'"#]*)['"]|:(\w+))/;

/** What a script holds, by the Ruby code that gives its attributes. */
export function kindByAttributes(code: string): Region['kind'] {
  const [, string, symbol] = TYPE.exec(code) ?? [];
  return kindOfScript(string ?? symbol);
}

export function scriptBlocks(source: string, tags: readonly Tag[]): Region[] {
  const regions: Region[] = [];
  if (!SCRIPT_HELPER.test(source)) return regions;
  let open: { readonly kind: Region['kind']; readonly start: number; depth: number } | undefined;
  for (const tag of tags) {
    const code = tag.kind === 'comment' ? '' : source.slice(tag.code.start, tag.code.end).trim();
    const part = partInBlock(code);
    if (!part || part === 'divides') continue;
    if (open) open.depth += part === 'closes' ? -1 : 1;
    else if (part === 'opens' && SCRIPT_HELPER.test(code))
      open = { kind: kindByAttributes(code), start: tag.end, depth: 1 };
    if (open?.depth !== 0) continue;
    regions.push({ kind: open.kind, start: open.start, end: tag.start });
    open = undefined;
  }
  return open ? [...regions, { kind: open.kind, start: open.start, end: source.length }] : regions;
}
