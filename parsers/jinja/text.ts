import { closingMark, openingMark, PYTHON_BLANKS, strip, type TextBetween } from '../jinja-tags/blanks';

/** As with `trim_blocks` and `lstrip_blocks` off, where only a `-` strips anything. */
export const textBetween: TextBetween = (source, before, after) => {
  const strippedBy = (mark: string) => (mark === '-' ? PYTHON_BLANKS : '');
  const text = source.slice(before.end, after.start);
  return strip(text, strippedBy(closingMark(source, before)), strippedBy(openingMark(source, after)));
};
