import fc from 'fast-check';
import { expect, test } from 'vitest';
import { merge } from '../../src/library';
import { entry, header, obsolete, POLISH_HEADER, po } from '../support/catalogs';
import { project } from '../support/project';

async function merged(old, template, options = {}) {
  const site = project({ 'de.po': old, 'app.pot': template });
  expect((await merge({ cwd: site.root, localeFolder: '.', ...options })).status).toBe(0);
  return site.read('de.po');
}

const ODD = '## odd\n#: a.js:1\n#, b-flag,  a-flag\nmsgid  ""\n"Oa" "r"\nmsgstr ""\n"Ru"\n"der"\n';

test('an entry that is current keeps its bytes', async () => {
  const template = po(entry('Boat'), entry('Oar', '', '#: a.js:1', '#, a-flag, b-flag'));
  expect(await merged(po(ODD), template)).toBe(po(entry('Boat'), ODD));
});

test('in a changed entry, only the changed field moves', async () => {
  expect(await merged(po(ODD), po(entry('Oar', '', '#: a.js:2')))).toBe(po(ODD.replace('a.js:1', 'a.js:2')));
});

test('an entry that becomes obsolete keeps its wrapping', async () => {
  expect(await merged(po('msgid "Oar"\nmsgstr ""\n"Ru"\n"der"\n'), po())).toBe(
    po('#~ msgid "Oar"\n#~ msgstr ""\n#~ "Ru"\n#~ "der"\n'),
  );
});

test('an untranslated plural is not padded', async () => {
  const old = POLISH_HEADER + entry(['a', 'b']);
  expect(await merged(old, po(entry(['a', 'b'])))).toBe(old);
});

test('--width lays out the whole file', async () => {
  const tidy = entry('Oar', 'Ruder');
  expect(await merged(po('msgid "Oar"\nmsgstr ""\n"Ru"\n"der"\n'), po(entry('Oar')), { width: 79 })).toBe(
    po(tidy),
  );
});

test.each([
  ['file', ['#: a.js']],
  ['never', []],
])('--add-location %s', async (addLocation, above) => {
  const result = await merged(po(entry('a', 'A', '#: a.js:1')), po(entry('a', '', '#: a.js:1 a.js:2')), {
    addLocation,
  });
  expect(result).toBe(po(entry('a', 'A', ...above)));
});

test('--no-obsolete drops old and new obsolete entries', async () => {
  const old = po(entry('a', 'A'), entry('tide', 'Tide'), obsolete(entry('news', 'Neues')));
  expect(await merged(old, po(entry('a')), { obsolete: false })).toBe(po(entry('a', 'A')));
});

test('however the entries are laid out, new messages only add lines', async () => {
  const laidOut = fc.record({
    comment: fc.constantFrom('', '#\n', '#x\n', '# a\n\n'),
    joint: fc.constantFrom('', '"\n"', '" "'),
  });
  const site = project();
  await fc.assert(
    fc.asyncProperty(
      fc.array(laidOut, { maxLength: 5 }),
      fc.nat(5),
      fc.constantFrom('\n', '\r\n'),
      async (styles, at, newline) => {
        const olds = styles.map(
          ({ comment, joint }, n) => `${comment}msgid "m${joint}${n}"\nmsgstr "t${joint}${n}"\n`,
        );
        const messages = styles.map((_, n) => entry(`m${n}`));
        const saved = (entries) => (header() + entries.join('\n')).replaceAll('\n', newline);
        site.write({
          'de.po': saved(olds),
          'app.pot': po(...messages.toSpliced(at, 0, entry('Something else'))),
        });
        await merge({ cwd: site.root, localeFolder: '.' });
        expect(site.read('de.po').trimEnd()).toBe(
          saved(olds.toSpliced(at, 0, entry('Something else'))).trimEnd(),
        );
      },
    ),
    { numRuns: 40 },
  );
});

test('threads give the same files', () => {
  const files = {
    'app.pot': po(entry('a ticket'), entry('b')),
    'de.po': po(entry('ticket', 'X')),
    'nl.po': po(entry('b', 'Y')),
  };
  const [one, two] = ['1', '2'].map((jobs) => {
    const site = project(files);
    site.potsmith('merge', '.', '--jobs', jobs);
    return [site.read('de.po'), site.read('nl.po')];
  });
  expect(one[0]).toContain('#| msgid "ticket"');
  expect(two).toEqual(one);
});
