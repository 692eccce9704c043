import type { Query } from '../../syntax';

export const TAG = /(?<![\w$])(?:j?t|msgid)\s*`/;
export const RENAMED_TAG = /[{,]\s*j?t(?:\s+as\s+|\s*:\s*)[\w$]+\s*[,}]/;
/** A function after what may be `c('context')`. */
const AFTER_CONTEXT = /\)\s*\.\s*(?:gettext|_)\s*\(/;

export const PACKAGE_NAME = /['"]ttag(?:\.macro)?['"]/;
export const TTAG_SIGN = new RegExp(
  [/\bttag\b/, TAG, RENAMED_TAG, AFTER_CONTEXT].map(({ source }) => source).join('|'),
);

/** Whether the preset is on, and the text may use ttag. */
export function isTtagScript(text: string, { presets }: Query): boolean {
  return presets?.includes('ttag') === true && TTAG_SIGN.test(text);
}
