/** Converts between indexes into a text and its lines. Lines and columns count from 1. */
export class LineIndex {
  readonly #starts = [0];

  constructor(readonly text: string) {
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.#starts.push(at + 1);
  }

  lineAt(index: number): number {
    return countBefore(this.#starts, (start) => start <= index);
  }

  columnAt(index: number): number {
    return index - this.startOf(this.lineAt(index)) + 1;
  }

  /** The index of the line's first character; past the last line, the end of the text. */
  startOf(line: number): number {
    return this.#starts[line - 1] ?? this.text.length;
  }

  /** The index of the line's LF, or the end of the text. */
  endOf(line: number): number {
    return (this.#starts[line] ?? this.text.length + 1) - 1;
  }
}

/** Binary search: how many items pass the test, given that all that pass come first. */
export function countBefore<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
