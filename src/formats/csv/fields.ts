export interface Dialect {
  readonly separator: string;
  /** Typed by hand, with a space after each separator. */
  readonly isSpaced: boolean;
  readonly lineEnd: string;
}

export const LINE_END = /(?:\r\n?|\n)$/;

/** A row's fields as they are written, since the package tells only their values. */
export function fieldsOf(line: string, { separator, isSpaced }: Dialect): string[] {
  const fields: string[] = [];
  for (let start = 0; start <= line.length; ) {
    const found = line.indexOf(separator, line[start] === '"' ? closingQuote(line, start) : start);
    const end = found === -1 ? line.length : found;
    fields.push(line.slice(start, end));
    start = end + (isSpaced && line[end + 1] === ' ' ? 2 : 1);
  }
  return fields;
}

/** A stray quotation mark is forgiven within a line. Over several, it has taken the next rows into its cell. */
export function swallowsRows(raw: string, dialect: Dialect): boolean {
  const line = raw.replace(LINE_END, '');
  const isOpen = (field: string) => /[\r\n]/.test(field) && closingQuote(field, 0) !== field.length - 1;
  return /[\r\n]/.test(line) && fieldsOf(line, dialect).some(isOpen);
}

function closingQuote(line: string, opening: number): number {
  let at = line.indexOf('"', opening + 1);
  while (at !== -1 && line[at + 1] === '"') at = line.indexOf('"', at + 2);
  return at === -1 ? line.length : at;
}
