import { expect, test } from 'vitest';
import { read } from '../../support/messages';

test.each([
  ["ngettext(['Buoy', 'Buoys'], n)", {}],
  ["ngettext(['Buoy', 'Buoys'] as const, 2, [n, 'red'])", {}],
  ["ngettext(...['Buoy', 'Buoys'], n)", {}],
  ["npgettext('sea', ['Buoy', 'Buoys'], n)", { context: 'sea' }],
])('an array holds both forms in %s', (source, more) =>
  expect(read(source, 'a.ts')).toMatchObject({
    messages: [{ msgid: 'Buoy', plural: 'Buoys', ...more }],
    diagnostics: [],
  }),
);

test('an array of values for placeholders stays one argument', () => {
  const { messages } = read("t('%1 of %2', ['a', 'b'], 'sea')", 'a.js', { keyword: 't:1,3c' });
  expect(messages).toMatchObject([{ msgid: '%1 of %2', context: 'sea' }]);
});

test.each([
  "sprintf('Row %s', n)",
  "util.format('Row %s', n)",
  'sprintf(ROW, n)',
  "interpolate('Row %s', [n])",
  "ROW.replace('%s', n)",
  "['Row', n].join(' ')",
  "['Row', n].filter(Boolean).join(' ')",
  "name.concat(' row')",
  'dedent`Row`',
])('%s is built at run time', (argument) =>
  expect(read(`const ROW = 'Row %s'; _(${argument})`)).toMatchObject({
    messages: [],
    diagnostics: [{ code: 'interpolated-message' }],
  }),
);

test.each([
  'sprintf(pattern, n)',
  "format(date, 'MMMM')",
  "parts.join(' ')",
  "name.replace('-', ' ')",
  "name + ''",
  "(name || '').trim()",
])('%s has no text of its own', (argument) =>
  expect(read(`_(${argument})`)).toMatchObject({ messages: [], diagnostics: [{ code: 'dynamic-message' }] }),
);
