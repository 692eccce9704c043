import { isAscii, isUtf8 } from 'node:buffer';
import { dottedKey, type Leaf } from '../../catalog/keyed/leaf';
import type { Input, MonolingualFormat, Target } from '../format';
import { openText, type Splice, type TextFile } from '../text-file';
import { onlyTexts, warnOfPlurals } from '../xml/not-held';
import { type Property, readProperties } from './read';
import { ASCII, commentLines, keyText, valueText } from './write';

export const properties: MonolingualFormat = {
  open(input) {
    const file = openText(input, input.fromCode ?? (isUtf8(input.bytes) ? 'utf-8' : 'iso-8859-1'));
    const hasMark = file.hasMark && file.isUtf8;
    if (hasMark)
      input.warn({
        code: 'encoding',
        line: 1,
        message: 'Java takes the byte-order mark for the start of the first key, and so does potsmith',
        remedy: 'save the file without the mark',
      });
    const all = readProperties(file, hasMark ? '\uFEFF' : '');
    const byKey = new Map(all.map((property) => [property.key, property]));
    return {
      locales: [],
      leavesOf: () =>
        [...byKey.values()].map(({ key, text, notes, start }) => ({
          path: [key],
          text,
          notes,
          line: file.lines.lineAt(start),
        })),
      edit: (leaves) => file.spliced(splicesFor(leaves, byKey, file, input)).encoded(),
    };
  },

  create: (_, leaves, target) =>
    Buffer.from(
      [...textsByKey(leaves, target)]
        .map(
          ([key, { text, notes }]) =>
            `${commentLines(notes)}${keyText(key, ASCII)}=${valueText(text, ASCII)}\n`,
        )
        .join(''),
    ),
};

function textsByKey(leaves: readonly Leaf[], target: Target) {
  warnOfPlurals(leaves, target);
  return new Map(onlyTexts(leaves, target).map((leaf) => [dottedKey(leaf), leaf]));
}

function splicesFor(
  leaves: readonly Leaf[],
  olds: ReadonlyMap<string, Property>,
  file: TextFile,
  input: Input,
): Splice[] {
  const spelling = {
    isUtf8: file.isUtf8 && !isAscii(input.bytes),
    isLowerCase: /\\u\d{0,3}[a-f]/.test(file.text),
  };
  const separator = [...olds.values()].findLast((old) => /^ ?[=:] ?$/.test(old.separator))?.separator ?? '=';
  const splices: Splice[] = [];
  let added = '';
  for (const [key, { text }] of textsByKey(leaves, input)) {
    const [old, value] = [olds.get(key), valueText(text, spelling)];
    if (!old) added += `${keyText(key, spelling)}${separator}${value}\n`;
    else if (old.text !== text)
      splices.push({ start: old.valueStart, end: old.end, text: old.separator ? value : separator + value });
  }
  const end = file.text.length;
  return added
    ? [...splices, { start: end, end, text: lineEndsBeforeMore(file.text, splices) + added }]
    : splices;
}

/** A backslash at the very end would join a new line to the last value, unless a blank one comes between. */
function lineEndsBeforeMore(text: string, splices: readonly Splice[]): string {
  if (splices.some(({ end }) => end === text.length)) return '\n';
  const ending = text === '' || text.endsWith('\n') ? '' : '\n';
  return (text + ending).endsWith('\\\n') ? `${ending}\n` : ending;
}
