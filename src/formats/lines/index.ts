/** One text a line. Its key is the line's index, from 0. */
import { dottedKey, type Leaf } from '../../catalog/keyed/leaf';
import type { MonolingualFormat, Target } from '../format';
import { openText } from '../text-file';
import { leftOut, onlyTexts } from '../xml/not-held';

/** A key that only happens to be a number must not fill a disk with blank lines. */
const INDEX = /^(?:0|[1-9]\d{0,6})$/;

export const lines: MonolingualFormat = {
  open(input) {
    const file = openText(input);
    const isUnended = file.text !== '' && !file.text.endsWith('\n');
    const olds = file.text.split('\n').slice(0, isUnended ? undefined : -1);
    return {
      locales: [],
      leavesOf: () => olds.map((text, index) => ({ path: [String(index)], text, line: index + 1 })),
      edit(leaves) {
        const texts = textsByIndex(leaves, file.holds, input);
        const changed = [...texts]
          .filter(([index]) => index < olds.length)
          .map(([index, text]) => ({
            start: file.lines.startOf(index + 1),
            end: file.lines.endOf(index + 1),
            text,
          }));
        const [added, end] = [linesFrom(olds.length, texts), file.text.length];
        return file
          .spliced(
            added ? [...changed, { start: end, end, text: isUnended ? `\n${added}` : added }] : changed,
          )
          .encoded();
      },
    };
  },

  create(_, leaves, target) {
    const text = linesFrom(
      0,
      textsByIndex(leaves, (one) => one.isWellFormed(), target),
    );
    // A reader drops the first U+FEFF, as a byte-order mark.
    return Buffer.from(text.startsWith('\uFEFF') ? `\uFEFF${text}` : text);
  },
};

function textsByIndex(
  leaves: readonly Leaf[],
  holds: (text: string) => boolean,
  target: Target,
): Map<number, string> {
  return new Map(
    onlyTexts(leaves, target).flatMap((leaf) => {
      const [key, { text }] = [dottedKey(leaf), leaf];
      if (!INDEX.test(key)) return leftOut(key, 'the keys of plain lines are their indexes, from 0', target);
      if (/[\n\r]/.test(text)) return leftOut(key, 'it has a line break', target);
      return holds(text) ? [[Number(key), text]] : leftOut(key, "the file's encoding cannot hold it", target);
    }),
  );
}

function linesFrom(first: number, texts: ReadonlyMap<number, string>): string {
  const end = [...texts.keys()].reduce((most, index) => Math.max(most, index + 1), first);
  return Array.from({ length: end - first }, (_, at) => `${texts.get(first + at) ?? ''}\n`).join('');
}
