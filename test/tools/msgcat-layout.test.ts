import fc from 'fast-check';
import { expect, test } from 'vitest';
import { templateHeader } from '../../src/catalog/header';
import { writePo } from '../../src/formats/po/write';
import { entry, textOf } from '../support/entries';
import { project, REPOSITORY } from '../support/project';

/** Entry by entry, so that a failure shows the one that differs. */
function expectMsgcatToLeave(entries, layout = {}, ...flags) {
  const input = writePo([templateHeader({}), ...entries], layout);
  const { stdout, status } = project().spawn('msgcat', [...flags, '-'], { input });
  const theirs = stdout.split('\n\n');
  expect(status).toBe(0);
  expect(
    input
      .split('\n\n')
      .flatMap((ours, index) => (ours === theirs[index] ? [] : [[ours, theirs[index]]]))
      .slice(0, 3),
  ).toEqual([]);
}

const WORD = fc.constantFrom(
  ...[
    'the ',
    'ferry ',
    'e.g. ',
    'well-known ',
    '(a) ',
    '"b" ',
    "it's ",
    '1,000.5 ',
    '$5 ',
    '-1 ',
    'a/b',
    '<b>',
    '%s',
    '%1$s ',
    '%{name}',
    '\\',
    '\n',
    '\t',
    '  ',
  ],
  ...['été ', '„so“ ', '« oui » ', 'привет ', '港口', '，', '。', '한국어 ', '… ', '— '],
);
const REFERENCE = fc
  .tuple(fc.constantFrom('a.js', 'src/components/é/BookingForm.vue'), fc.nat(999))
  .map(([file, line]) => `${file}:${line + 1}`);
const ENTRIES = fc
  .sample(
    fc.record({
      msgid: textOf(WORD, 40),
      plural: fc.option(textOf(WORD, 20), { nil: undefined, freq: 2 }),
      notes: fc.subarray(['one', '', 'two']),
      references: fc.uniqueArray(REFERENCE, { maxLength: 6 }),
      flags: fc.subarray(['javascript-format', 'no-wrap']),
    }),
    1500,
  )
  .map((fields, index) => entry({ ...fields, context: String(index) }));

test.each([
  [{}, []],
  [{ width: 40 }, ['--width=40']],
  [{ wrap: false }, ['--no-wrap']],
])('msgcat leaves generated entries as they are, with %j', (layout, flags) =>
  expectMsgcatToLeave(ENTRIES, layout, ...flags),
);

test('msgcat breaks between the same pairs of ASCII characters', () => {
  const characters = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));
  const pairs = characters.flatMap((a) => characters.flatMap((b) => [a + b, `${a} ${b}`]));
  const entries = pairs.map((pair) => entry({ msgid: `${'x'.repeat(20)}${pair}${'y'.repeat(20)}` }));
  expectMsgcatToLeave(entries, { width: 20 }, '--width=20');
});

test("msgfmt --check accepts the example's templates, and msgcat leaves them alone", () => {
  const app = project();
  expect(
    app.extract(
      `${REPOSITORY}/fixtures/harbour`,
      '--copyright-holder',
      'Harbour Ltd',
      '--references-relative-to',
      REPOSITORY,
    ).status,
  ).toBe(0);
  expect(app.spawn('msgfmt', ['--check', '-o', 'out.mo', 'locale/default.pot']).status).toBe(0);
  expect(app.spawn('msgcat', ['locale/default.pot']).stdout).toBe(app.read());
});
