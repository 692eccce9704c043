/** How a file writes what is not ASCII. */
export interface Spelling {
  /** It has UTF-8 already, so its readers expect that. Escapes suit every reader. */
  readonly isUtf8: boolean;
  readonly isLowerCase: boolean;
}

export const ASCII: Spelling = { isUtf8: false, isLowerCase: false };

const SHORT: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\f': '\\f' };

export function keyText(key: string, spelling: Spelling): string {
  return printable(key.replace(/[\\=: ]|^[#!]/g, '\\$&'), spelling);
}

/** A first `=` or `:` would be the separator, after one that is only blanks. */
export function valueText(text: string, spelling: Spelling): string {
  return printable(text.replace(/\\|^[ =:]/g, '\\$&'), spelling);
}

export function commentLines(notes: readonly string[] = []): string {
  return notes.map((note) => `# ${printable(note, ASCII)}\n`).join('');
}

function printable(text: string, { isUtf8, isLowerCase }: Spelling): string {
  return text.replace(isUtf8 ? /[\p{Cc}\p{Cs}\uFEFF]/gu : /[^ -~]/g, (unit) => {
    const digits = unit.charCodeAt(0).toString(16).padStart(4, '0');
    return SHORT[unit] ?? `\\u${isLowerCase ? digits : digits.toUpperCase()}`;
  });
}
