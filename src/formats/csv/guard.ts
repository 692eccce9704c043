/**
 * CSV cannot say that a cell is text. A spreadsheet runs `=1+1`, and saves `007` as 7 and `1/2` as a date,
 * but leaves a cell alone that starts with an apostrophe.
 */

const FORMULA = /^[\t\r\n]|^ *[=+\-@]/;
const CONSTANT = /^(?:true|false)$/i;
/** These come back as they went. Longer ones are saved with an exponent. */
const WHOLE_NUMBER = /^(?:0|[1-9]\d{0,10})$/;
const MONTH = /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*/i;
const LETTERS_IN_NUMBERS = /(?<=\d)(?:[et](?=[+-]?\d)| ?[ap]m?$)/gi;
const FIGURES = /^[\d\s.,:/%()+\p{Sc}-]+$/u;
const LONGEST_NUMBER = 100;

export function guarded(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

/** Any other apostrophe is the text's own, as in `'tis`. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && needsGuard(cell) ? cell.slice(1) : cell;
}

/** A text that looks guarded already needs a guard too, or it would lose its apostrophe. */
function needsGuard(text: string): boolean {
  const bare = text.replace(/^'+/, '');
  return FORMULA.test(bare) || CONSTANT.test(bare) || isNumberOrDate(bare);
}

function isNumberOrDate(text: string): boolean {
  if (text.length > LONGEST_NUMBER || !/\d/.test(text) || WHOLE_NUMBER.test(text)) return false;
  return FIGURES.test(text.replace(MONTH, '').replace(LETTERS_IN_NUMBERS, ''));
}
