import type { Entry } from './entry';

const LINE = /:(\d+)$/;

/** The entry with its references whole, without their lines, or gone. */
export function withLocations(entry: Entry, kept: 'full' | 'file' | 'never'): Entry {
  if (kept === 'full') return entry;
  const files = kept === 'file' ? entry.references.map((reference) => reference.replace(LINE, '')) : [];
  return { ...entry, references: [...new Set(files)] };
}

/** The line is 0 if the reference has none. */
export function placeOf(reference: string): { file: string; line: number } {
  return {
    file: reference.replace(LINE, '').replace(/[\u2068\u2069]/g, ''),
    line: Number(LINE.exec(reference)?.[1] ?? 0),
  };
}
