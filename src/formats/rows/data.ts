import type { FormatRow } from '../format';

/** Nested data, as Rails and JavaScript keep it. */
export const DATA = {} satisfies Record<string, FormatRow>;
