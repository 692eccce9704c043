import type { Language } from '../language';

/** PHP and its views. */
export const PHPS = {} satisfies Record<string, Language>;
