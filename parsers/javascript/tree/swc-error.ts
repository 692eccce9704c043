import { stripVTControlCharacters } from 'node:util';
import { LineIndex } from '../../line-index';
import { SourceError } from '../../source-error';

// SWC reports errors only as a drawing, in ASCII or, on a terminal, in box characters.
const HEADLINE = /^\s*[x×] (.+)$/m;
const UNDERLINED = /^ *(\d+) [|│] .*\n *[:·] ( *)[\^─▲┬|]/m;
const MANY_LINES = /^ *(\d+) [|│] [,╭][-─][>▶]/m;
const TAB_WIDTH = 4;

/** The first fault in SWC's report, at its place in the source. */
export function toSourceError(thrown: unknown, source: string): SourceError {
  const report = stripVTControlCharacters(thrown instanceof Error ? thrown.message : String(thrown));
  const [first = ''] = report.trimStart().split(/\n\s*[x×] /);
  const headline = HEADLINE.exec(first)?.[1] ?? 'syntax error';
  const place = UNDERLINED.exec(first) ?? MANY_LINES.exec(first);
  const start = place
    ? indexAt(source, Number(place[1]), place[2]?.length ?? 0)
    : faultAtEnd(headline, source);
  return new SourceError(headline.charAt(0).toLowerCase() + headline.slice(1), start);
}

/** Nothing is underlined when the source ends too soon. An open comment is better shown where it starts. */
function faultAtEnd(headline: string, source: string): number {
  const comment = /block comment/.test(headline) ? source.indexOf('/*', source.lastIndexOf('*/') + 1) : -1;
  return comment === -1 ? source.trimEnd().length : comment;
}

function indexAt(source: string, line: number, drawnColumn: number): number {
  const lines = new LineIndex(source);
  const end = lines.endOf(line);
  let index = lines.startOf(line);
  for (let column = 0; column < drawnColumn && index < end; index++) {
    column += source[index] === '\t' ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
  }
  return index;
}
