/** Says what the input has that a new file will not. Converting back into the input keeps all of it. */

import { LineIndex } from '../../../parsers/line-index';
import type { Catalog } from '../../catalog/catalog';
import { isMessage } from '../../catalog/state';
import { quoted } from '../../diagnostics/wording';
import { decode } from '../../system/decode';
import type { Conversion } from './conversions';

export function warnOfLosses({ from, to }: Conversion, { entries }: Catalog): void {
  // Nobody expects more than the texts in a compiled file, a sheet or a template.
  if (to.bytes?.length || to.holds.isExchange || to.path.endsWith('.pot')) return;
  const { extras = {}, commentPattern } = from.holds;
  const text = from.bytes && commentPattern ? decode(from.bytes).text : '';
  const lines = new LineIndex(text);
  const reportLoss = (what: string, line: number | undefined, details?: readonly string[]) =>
    from.warn({
      code: 'not-held',
      line,
      message: `${to.name} is left without this file's ${what}`,
      details,
      remedy: 'keep this file, and convert back into it',
    });

  for (const [what, pattern] of Object.entries(extras)) {
    const index = text.search(pattern);
    if (index !== -1) reportLoss(what, lines.lineAt(index));
  }
  // A line of a long text may look like a comment.
  const kept = new Set(
    entries.flatMap(({ notes, translations }) =>
      [...(to.holds.notes ? notes : []), ...translations].flatMap(linesOf),
    ),
  );
  const comments = [
    ...[...(commentPattern ? text.matchAll(commentPattern) : [])].flatMap(
      ({ 0: whole, 1: content = '', index }) =>
        kept.has(whole.trim())
          ? []
          : linesOf(content).flatMap((one) =>
              kept.has(one) ? [] : { text: one, line: lines.lineAt(index) },
            ),
    ),
    ...(to.holds.sourceTexts ? [] : entries.filter(isMessage)).flatMap(({ comments, line }) =>
      comments.filter(Boolean).map((one) => ({ text: one, line })),
    ),
  ];
  if (comments[0])
    reportLoss(
      'comments',
      comments[0].line,
      comments.map((one) => quoted(one.text)),
    );
}

function linesOf(text: string): string[] {
  return text.split('\n').flatMap((line) => line.trim() || []);
}
