/** The deepest nesting of brackets, interpolations or elements that any parser accepts. */
export const MAX_DEPTH = 1000;

/** A fault in the text being parsed. `start` is an index into that text. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly code: 'syntax' | 'too-deep' | 'installation' = 'syntax',
  ) {
    super(message);
  }
}

export function tooDeep(start: number): SourceError {
  return new SourceError('nested more than 1,000 levels deep', start, 'too-deep');
}
