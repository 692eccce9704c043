/** Rails takes any name for a locale, such as `zh-YUE` or `en-pirate`. Its first group is the language. */
export const LOCALE_SHAPE = /^([a-z]{2,3})(?:[-_@][\w@-]+)?$/i;
