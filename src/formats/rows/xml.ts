import type { FormatRow } from '../format';

/** Formats in XML, and other applications' resources. */
export const XML = {} satisfies Record<string, FormatRow>;
