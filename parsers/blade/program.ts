import type { Locate } from '../embed';
import { SPACE } from '../inline-scripts/template-tags';
import { countBefore } from '../line-index';
import type { Piece } from './pieces';

/** The runs between blanked-out comments, which Blade removes even from code. */
const UNMASKED = new RegExp(`[^${SPACE}]+`, 'g');

/** Joins the code into one PHP file, since a block may open in one piece and close in another. */
export function programOf(
  pieces: readonly Piece[],
  source: string,
  masked: string,
): { text: string; locate: Locate } {
  const runs: { readonly at: number; readonly start: number; readonly length: number }[] = [];
  let text = '';
  for (const { kind, code } of pieces) {
    if (kind === 'comment') continue;
    const isSetAside = masked[code.start] === SPACE && (kind === 'statements' || kind === 'tag');
    if (kind !== 'tag') text += '<?php ';
    for (const { 0: run, index } of (isSetAside ? source : masked)
      .slice(code.start, code.end)
      .matchAll(UNMASKED)) {
      runs.push({ at: text.length, start: code.start + index, length: run.length });
      text += run;
    }
    if (kind !== 'tag') text += ' ?>';
  }

  const locate: Locate = (index) => {
    const run = runs[Math.max(countBefore(runs, ({ at }) => at <= index) - 1, 0)];
    return run ? run.start + Math.min(Math.max(index - run.at, 0), run.length) : 0;
  };
  return { text, locate };
}
