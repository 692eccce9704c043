/** Qt's translations (`.ts`) and Tiled's tilesets (`.tsx`). */
const XML = /^\s*<(?:\?xml|!DOCTYPE\s+TS|TS\s+(?:version|language|sourcelanguage)=)/;
/**
 * A transport stream's packet starts with `G`, which a camcorder's `.mts` has after a time code. No
 * script has a control character before its first string or comment.
 */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells a video from text
const VIDEO = /^(?:[^'"`/<]{1,4})?G[^'"`/<]{0,187}?[\0-\x08\x0e-\x1f]/;

/** Whether the text is of a format that only shares an extension with TypeScript. */
export function isOtherFormat(source: string): boolean {
  return XML.test(source) || VIDEO.test(source);
}
