/** Damaged input gives messages or a diagnostic, and never a crash or a hang. `FUZZ=100` tries 100 times as much. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure } from '../../src/diagnostics/diagnostic';
import { LANGUAGE_NAMES } from '../../src/engine/languages/table';
import { readPo } from '../../src/formats/po/read';
import { read } from '../support/messages';
import { PO_SAMPLE, SAMPLES } from '../support/samples';

const EFFORT = Number(process.env.FUZZ ?? 1);
const LIMIT = { timeout: 120_000 * EFFORT };

/** The sample, with pieces of itself cut out or put in, each up to `mostTimes` over. */
function damaged(sample, mostTimes) {
  const place = fc.nat(sample.length);
  const edit = fc.tuple(
    place,
    fc.nat(8),
    place,
    fc.integer({ min: 1, max: 12 }),
    fc.constantFrom(0, 1, mostTimes),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: mostTimes > 2 ? 1 : 4 })
    .map((edits) =>
      edits.reduce(
        (text, [at, cut, from, length, times]) =>
          text.slice(0, at) + sample.slice(from, from + length).repeat(times) + text.slice(at + cut),
        sample,
      ),
    );
}

function fuzz(sample, check) {
  fc.assert(fc.property(damaged(sample, 2), check), { numRuns: 100 * EFFORT });
  fc.assert(fc.property(damaged(sample, 5000), check), { numRuns: 10 * EFFORT, endOnFailure: true });
}

test.each(LANGUAGE_NAMES)('%s', LIMIT, (language) => {
  fuzz(SAMPLES[language] ?? Object.values(SAMPLES).join('\n'), (source) => {
    const { diagnostics } = read(source, 'a', { language, keyword: '_' });
    expect(diagnostics.filter(({ code }) => code === 'internal')).toEqual([]);
  });
});

test('PO', LIMIT, () => {
  fuzz(PO_SAMPLE, (text) => {
    try {
      readPo(Buffer.from(text), 'a.po');
    } catch (thrown) {
      expect(thrown).toBeInstanceOf(Failure);
    }
  });
});
