import { expect, test } from 'vitest';
import { csv } from '../../../src/formats/csv';
import { catalog, create, plural, text } from '../../support/sheets';

const linesOf = (catalogs, options?) => create(csv, catalogs, options).bytes.toString().trim().split('\n');

test.each([
  [
    'notes beside the text, and a mark for review',
    [catalog('de', text('dock.open', 'Open', 'Offen', { notes: ['An adjective'], flags: ['fuzzy'] }))],
    ['key,source,translation,notes,review', 'dock.open,Open,Offen,An adjective,yes'],
  ],
  [
    'messages with no context and with an empty one, but no obsolete one',
    [
      catalog(
        'de',
        text(undefined, 'Open', 'Auf'),
        text('', 'Open'),
        text('a', 'Old', 'Alt', { obsolete: true }),
      ),
    ],
    ['key,source,translation,notes,review', ',Open,Auf,,', '"""""",Open,,,'],
  ],
  [
    'a row for each category, with its numbers',
    [catalog('pl', plural('oars', 'An oar', 'Oars', ['a', 'b', 'c']), text('oars.other', 'Oars', 'd'))],
    [
      'key,source,translation,notes,review,numbers,singular',
      'oars.one,An oar,a,,,n = 1,An oar',
      'oars.few,Oars,b,,,n = 2 3 4 22 …,An oar',
      'oars.many,Oars,c,,,n = 0 5 6 7 …,An oar',
      'oars.other,Oars,d,,,fractions,An oar',
    ],
  ],
  [
    'a column for each locale, and one for the source language',
    [
      catalog('de', text('open', 'Open', 'Offen')),
      catalog('en', text('open', 'Open', 'Open')),
      catalog('pt-BR', text('open', 'Open', 'Aberto'), text('shut', 'Shut', 'Fechado')),
    ],
    [
      'key,en,de,pt-BR,notes,review (de),review (pt-BR)',
      'open,Open,Offen,Aberto,,,',
      'shut,Shut,,Fechado,,,',
    ],
  ],
])('a new sheet has %s', (_, catalogs, lines) => {
  expect(linesOf(catalogs)).toEqual(lines);
});

test('only the rows that need work are written on request', () => {
  const entries = [
    text('done', 'Done', 'Fertig'),
    text('new', 'New'),
    text('stale', 'Stale', 'Alt', { flags: ['fuzzy'] }),
    plural('oars', 'An oar', 'Oars', ['Ein Ruder', '']),
  ];
  const keys = linesOf([catalog('de', ...entries)], { untranslatedOnly: true }).map(
    (line) => line.split(',')[0],
  );
  expect(keys).toEqual(['key', 'new', 'stale', 'oars.other']);
});

test('values that are not text are named', () => {
  const skeleton = [{ path: ['dock', 'fare'], value: { type: 'number', source: '4' } }];
  expect(create(csv, [{ ...catalog('de'), skeleton }]).warnings).toMatchObject([
    { code: 'not-held', details: ['"dock.fare"'] },
  ]);
});
