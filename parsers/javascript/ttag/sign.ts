import type { Query } from '../../syntax';

export const TAG = /(?<![\w$])(?:j?t|msgid)\s*`/;
export const RENAMED_TAG = /[{,]\s*j?t(?:\s+as\s+|\s*:\s*)[\w$]+\s*[,}]/;
/** A function after what may be `c('context')`. */
const AFTER_CONTEXT = /\)\s*\.\s*(?:gettext|_)\s*\(/;

export const PACKAGE_NAME = /['"]ttag(?:\.macro)?['"]/;
export const TTAG_SIGN = new RegExp(
  [/\bttag\b/, TAG, RENAMED_TAG, AFTER_CONTEXT].map(({ source }) => source).join('|'),
);

/** Whether the preset is on, and the text may use ttag, or the names that its component has from there. */
export function isTtagScript(
  text: string,
  { presets }: Query,
  renames?: ReadonlyMap<string, string>,
): boolean {
  return presets?.includes('ttag') === true && (Boolean(renames?.size) || TTAG_SIGN.test(text));
}
