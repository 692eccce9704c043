import { kindByAttributes } from '../erb/script-helpers';
import { blanksEnd, lineEnd } from '../ruby/characters';
import type { Rewrite } from '../ruby/excerpt';
import { blockEnd } from './lines';
import { addRegion, type Template } from './template';

const NO_INDENTATION: Rewrite = { pattern: /\n[ \t]+/g, replace: () => '\n' };

/** Notes the content of a `%script` or `= javascript_tag do`: the rest of its line, and all nested under it. */
export function addScript(template: Template, start: number, headEnd: number): void {
  const { source } = template;
  addRegion(template, start, () => ({
    kind: kindByAttributes(source.slice(start, headEnd)),
    start: headEnd,
    end: blockEnd(source, lineEnd(source, headEnd), lineIndentAt(source, start)),
    rewrite: NO_INDENTATION,
  }));
}

function lineIndentAt(source: string, index: number): number {
  const lineStart = source.lastIndexOf('\n', index) + 1;
  return blanksEnd(source, lineStart) - lineStart;
}
