import type { Query } from '../../syntax';

/** The package's name, one of its tags, or a function after what may be `c('context')`. */
export const TTAG_SIGN = /\bttag\b|(?<![\w$])(?:j?t|msgid)\s*`|\)\s*\.\s*(?:gettext|_)\s*\(/;

/** Whether the preset is on, and the text may use ttag. */
export function isTtagScript(text: string, { presets }: Query): boolean {
  return presets?.includes('ttag') === true && TTAG_SIGN.test(text);
}
