import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lint } from '../../src/library';
import { entry, header, POLISH_HEADER, RUSSIAN, read } from '../support/catalogs';
import { project } from '../support/project';

/** For each format, groups of directives that a source may mix, and slips that only a translation has. */
const FORMATS = {
  c: [[['%s', '%d', '%i', '%u', '%x', '%ld', '%5.2f', '%g', '%c']], ['%1$s', '%2$d', '%y', '%']],
  python: [
    [
      ['%s', '%r', '%d', '%x', '%.1f'],
      ['%(a)s', '%(b)d', '%(c).2f'],
    ],
    ['%(a)r', '%(b)s', '%(z)s', '%(a)', '%'],
  ],
  'python-brace': [
    [
      ['{a}', '{b}', '{c.d}'],
      ['{0}', '{1}'],
    ],
    ['{z}', '{a', '{ a }'],
  ],
  javascript: [[['%s', '%d', '%x', '%f', '%c']], ['%1$s', '%2$d', '%y', '%']],
  ruby: [
    [
      ['%s', '%d', '%x', '%.1f'],
      ['%{a}', '%<b>d', '%<c>.2f'],
    ],
    ['%<a>s', '%{b}', '%{z}', '%{a', '%'],
  ],
  php: [[['%s', '%d', '%u', '%05.2f', '%c']], ['%1$s', '%2$d', '%y', '%']],
  qt: [[['%1', '%2', '%L3']], ['%3', '%4', '%']],
  'qt-plural': [[['%n', '%Ln']], ['%']],
  kde: [[['%1', '%2']], ['%3', '%']],
  sh: [[['$a', '${b}', '$c']], ['${a}', '$z', '$', '${a']],
};

const textOf = (directives) => `w ${directives.join(', ')}.`;

function messages([groups, slips]) {
  return fc.constantFrom(...groups).chain((group) =>
    fc.array(fc.constantFrom(...group), { minLength: 1, maxLength: 3 }).chain((source) => {
      const edited = fc.tuple(
        fc.nat(source.length),
        fc.nat(1),
        fc.array(fc.constantFrom(...group, ...slips), { maxLength: 1 }),
      );
      const translation = fc.oneof(
        fc.shuffledSubarray(source, { minLength: source.length }),
        edited.map(([at, count, more]) => source.toSpliced(at, count, ...more)),
      );
      return fc.tuple(fc.constant(textOf(source)), translation.map(textOf), fc.boolean());
    }),
  );
}

/** The entries that each tool refuses. */
async function verdictsOn(content, locale) {
  const file = `${locale}.po`;
  const site = project({ [file]: content });
  const { entries } = read(content);
  const at = (lines) =>
    [...new Set(lines.map((line) => entries.findLast((one) => one.line <= line) ?? entries[0]))].map(
      ({ msgid, translations }) => [msgid, ...translations].join(' → '),
    );
  const { stderr } = site.spawn('msgfmt', ['--check', file, '-o', 'gnu.mo'], { env: { LC_ALL: 'C' } });
  const { diagnostics } = await lint({ cwd: site.root, localeFolder: '.' });
  return {
    ours: at(diagnostics.filter(({ severity }) => severity === 'error').map(({ line }) => line)),
    theirs: at([...stderr.matchAll(/^\w+\.po:(\d+): (?!warning)/gm)].map(([, line]) => Number(line))),
  };
}

test.each(Object.keys(FORMATS))('lint refuses the %s-format entries that msgfmt does', async (format) => {
  const entries = fc.sample(messages(FORMATS[format]), 400).map(([source, translation, isPlural], n) => {
    const above = [`#, ${format}-format`, `msgctxt "${n}"`];
    // In Russian, each form is for many numbers, so none may leave a value out.
    return isPlural
      ? entry([source, source], [translation, source, source], ...above)
      : entry(source, translation, ...above);
  });
  const { ours, theirs } = await verdictsOn(
    header({ language: 'ru', rule: RUSSIAN }) + entries.join('\n'),
    'ru',
  );
  expect(theirs.length).toBeGreaterThan(10);
  expect(ours).toEqual(theirs);
});

test.each([
  ['c', ['%d seat', '%d seats'], 'miejsce', false],
  ['c', ['%d seat for %s', '%d seats for %s'], 'miejsce dla %s', true],
  ['python', ['%d seat', '%d seats'], 'miejsce', true],
  ['python', ['%(n)d seat', '%(n)d seats'], 'miejsce', false],
  ['qt', ['%1 seat', '%1 seats'], 'miejsce', true],
  ['kde', ['%1 seat', '%1 seats'], 'miejsce', false],
])('a %s-format form for one of %j as %j', async (format, sources, one, isRefused) => {
  const { ours, theirs } = await verdictsOn(
    POLISH_HEADER + entry(sources, [one, sources[1], sources[1]], `#, ${format}-format`),
    'pl',
  );
  expect([ours.length > 0, theirs.length > 0]).toEqual([isRefused, isRefused]);
});

test('lint refuses the plural rules that msgfmt does', async () => {
  const expression = fc.constantFrom(
    'n != 1',
    'n > 1',
    'n',
    '0',
    'n % 3',
    'n == 1 ? 0 : n == 2 ? 1 : 2',
    '1 / n',
    '(n != 1',
    'n =! 1',
  );
  for (const [count, text, forms] of fc.sample(
    fc.tuple(fc.integer({ min: 1, max: 3 }), expression, fc.integer({ min: 2, max: 3 })),
    40,
  )) {
    const rule = `nplurals=${count}; plural=${text};`;
    const { ours, theirs } = await verdictsOn(
      header({ rule }) + entry(['a', 'b'], Array(forms).fill('x')),
      'de',
    );
    expect(ours.length > 0, `${rule} with ${forms} forms`).toBe(theirs.length > 0);
  }
});
