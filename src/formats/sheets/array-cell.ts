/** An array in one cell, as Rails Translation Manager writes it with Ruby's `inspect`: `[nil, "Jan", :day]`. */

export interface Element {
  /** Only a string has one. */
  readonly text: string | undefined;
  readonly start: number;
  readonly end: number;
}

const OPENING = /^\s*\[\s*/;
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'/;
const ELEMENT = new RegExp(`(${STRING.source}|:(?:${STRING.source})|[:\\w.+-]+)\\s*(?:,\\s*|(?=]))`, 'ys');
const ESCAPE = /\\(?:u([\da-f]{4})|u\{([\da-f]{1,5})\}|x([\da-f]{2})|(.))/gis;
const CONTROLS: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Nothing if the cell is not such an array. */
export function elementsOf(cell: string): Element[] | undefined {
  const elements: Element[] = [];
  let start = OPENING.exec(cell)?.[0].length;
  if (start === undefined) return undefined;
  ELEMENT.lastIndex = start;
  for (let found = ELEMENT.exec(cell); found; found = ELEMENT.exec(cell)) {
    const [, literal = ''] = found;
    elements.push({ text: textOf(literal), start, end: start + literal.length });
    start = ELEMENT.lastIndex;
  }
  return cell.slice(start).trimEnd() === ']' ? elements : undefined;
}

/** The cell with a string at this index, and `nil` in any gap before it. */
export function withElement(cell: string, index: number, text: string): string {
  const elements = elementsOf(cell) ?? [];
  const literal = JSON.stringify(text).replace(/#(?=[{$@])/g, '\\#');
  const old = elements[index];
  if (old) return old.text === text ? cell : cell.slice(0, old.start) + literal + cell.slice(old.end);
  const kept = elements.map(({ start, end }) => cell.slice(start, end));
  return `[${[...kept, ...Array(index - kept.length).fill('nil'), literal].join(', ')}]`;
}

function textOf(literal: string): string | undefined {
  if (literal.startsWith("'")) return literal.slice(1, -1).replace(/\\(['\\])/g, '$1');
  if (!literal.startsWith('"')) return undefined;
  return literal
    .slice(1, -1)
    .replace(ESCAPE, (_, unit, point, byte, other: string | undefined) =>
      other === undefined
        ? String.fromCodePoint(Number.parseInt(unit ?? point ?? byte, 16))
        : (CONTROLS[other] ?? other),
    );
}
