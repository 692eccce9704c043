/** Functions that fill in the placeholders of their first argument. */
export const FORMATTERS: ReadonlySet<string> = new Set(['format', 'interpolate', 'sprintf', 'vsprintf']);
