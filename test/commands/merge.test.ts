import { readFileSync, statSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writePo } from '../../src/formats/po/write';
import { merge } from '../../src/library';
import { mergeCatalog } from '../../src/locales/merging/merge-catalog';
import { similarityTo } from '../../src/locales/merging/similarity';
import { codes, entry, header, obsolete, POLISH_HEADER, po, read } from '../support/catalogs';
import { project } from '../support/project';

const FILE = 'locale/de/default.po';
const BOATS = ['boat', 'boats'];

const mergedIn = async (files, options = {}) => {
  const site = project(files);
  return { site, result: await merge({ cwd: site.root, localeFolder: 'locale', ...options }) };
};
const merged = (old, template, options = {}) =>
  mergedIn({ [FILE]: old, 'locale/default.pot': template }, options);

describe('entries', () => {
  test.each([
    [
      "take the template's order, notes, references and formats, and keep the translator's part",
      [
        entry('b %s', 'B %s', '# mine', '#. old', '#: old.js:1', '#, c-format, max-length:9', '#= keep'),
        entry('a', 'A'),
      ],
      [entry('a'), entry('b %s', '', '#. new', '#: new.js:2', '#, ruby-format')],
      [
        entry('a', 'A'),
        entry('b %s', 'B %s', '# mine', '#. new', '#: new.js:2', '#, ruby-format, max-length:9', '#= keep'),
      ],
    ],
    [
      'that are near become fuzzy, with the previous msgid',
      [entry('Book a ticket', 'Buchen', '# mine')],
      [entry('Book your ticket')],
      [entry('Book your ticket', 'Buchen', '# mine', '#, fuzzy', '#| msgid "Book a ticket"')],
    ],
    [
      'that are fuzzy keep the msgid that they were translated from',
      [entry('Book your ticket', 'Buchen', '#, fuzzy', '#| msgid "Book a ticket"')],
      [entry('Book your tickets')],
      [entry('Book your tickets', 'Buchen', '#, fuzzy', '#| msgid "Book a ticket"')],
    ],
    [
      'tell an empty context from none',
      [entry('Full', 'Voll')],
      [entry('Full'), entry('Full', '', 'msgctxt ""')],
      [entry('Full', 'Voll'), entry('Full', 'Voll', '#, fuzzy', '#| msgid "Full"', 'msgctxt ""')],
    ],
    [
      'that are gone become obsolete, unless they hold no work',
      [
        entry('tide', 'Tide', '# why', '#: a.js:1'),
        entry('empty'),
        entry('asked', '', '# ask'),
        entry(BOATS, ['', 'Boote']),
      ],
      [],
      [entry('tide', 'Tide', '# why'), entry('asked', '', '# ask'), entry(BOATS, ['', 'Boote'])].map(
        obsolete,
      ),
    ],
    [
      'that come back are revived',
      [obsolete(entry('tide', 'Tide', '# why'))],
      [entry('tide')],
      [entry('tide', 'Tide', '# why')],
    ],
    [
      'that are live win over obsolete twins, which stay',
      [obsolete(entry('tide', 'alt')), entry('tide', 'neu'), obsolete(entry('tide', 'älter'))],
      [entry('tide')],
      [entry('tide', 'neu'), obsolete(entry('tide', 'alt')), obsolete(entry('tide', 'älter'))],
    ],
    [
      'that are empty take the translation of an obsolete twin, and the comments and flags of both',
      [entry('tide', '', '# new', '#, fuzzy, max-length:9'), obsolete(entry('tide', 'Tide', '# old'))],
      [entry('tide')],
      [entry('tide', 'Tide', '# old', '# new', '#, max-length:9')],
    ],
    [
      'that are revived from a fuzzy twin are fuzzy',
      [obsolete(entry('tide', 'Tide', '#, fuzzy')), entry('tide')],
      [entry('tide')],
      [entry('tide', 'Tide', '#, fuzzy')],
    ],
    [
      'take in twins that have no other translation',
      [entry('tide', 'Tide'), obsolete(entry('tide', 'Tide')), obsolete(entry('tide', '', '# ask'))],
      [entry('tide')],
      [entry('tide', 'Tide', '# ask')],
    ],
    [
      'that gain a plural become fuzzy',
      [entry('boat', 'Boot')],
      [entry(BOATS)],
      [entry(BOATS, ['Boot', 'Boot'], '#, fuzzy', '#| msgid "boat"')],
    ],
    [
      'that lose their plural keep its text in a comment',
      [entry(BOATS, ['Boot', 'Boote'])],
      [entry('boat')],
      [
        entry(
          'boat',
          'Boot',
          '# msgstr[1] "Boote"',
          '#, fuzzy',
          '#| msgid "boat"',
          '#| msgid_plural "boats"',
        ),
      ],
    ],
    [
      'that lend only one form to a near match stay as obsolete',
      [entry(BOATS, ['Boot', 'Boote'])],
      [entry('boat!')],
      [
        entry('boat!', 'Boot', '#, fuzzy', '#| msgid "boat"', '#| msgid_plural "boats"'),
        obsolete(entry(BOATS, ['Boot', 'Boote'])),
      ],
    ],
    [
      'that turn into format strings become fuzzy if the translation is none',
      [entry('to %s', 'nach')],
      [entry('to %s', '', '#, c-format')],
      [entry('to %s', 'nach', '#, fuzzy, c-format', '#| msgid "to %s"')],
    ],
    [
      'may have the names of properties',
      [entry('__proto__', 'P')],
      [entry('constructor'), entry('__proto__')],
      [entry('constructor'), entry('__proto__', 'P')],
    ],
  ])('%s', async (_, old, template, expected) => {
    const { site } = await merged(po(...old), po(...template));
    expect(site.read(FILE)).toBe(po(...expected));
  });

  test('get no near match with fuzzy off', async () => {
    const { site } = await merged(po(entry('ticket', 'Karte')), po(entry('tickets')), { fuzzy: false });
    expect(site.read(FILE)).toBe(po(entry('tickets'), obsolete(entry('ticket', 'Karte'))));
  });

  test('that are new have as many forms as the language', async () => {
    const { site } = await merged(POLISH_HEADER, po(entry(BOATS)));
    expect(site.entries(FILE)[0].translations).toEqual(['', '', '']);
  });
});

describe('the file', () => {
  test('keeps its header, even a fuzzy one, and its trailing comments', async () => {
    const head = `# By Ada\n#, fuzzy\n${header()}`;
    const { site } = await merged(`${head}# the end\n`, po(entry('a')));
    expect(site.read(FILE)).toBe(`${head}${entry('a')}\n# the end\n`);
  });

  test('gets a header if it has none', async () => {
    const { site } = await mergedIn({ 'locale/pl.po': '', 'locale/app.pot': po(entry(BOATS)) });
    expect(site.read('locale/pl.po')).toMatch(/Language: pl.*nplurals=3.*msgstr\[2\]/s);
  });

  test('keeps its charset and CRLF', async () => {
    const bytes = (...entries) =>
      Buffer.from(
        (header({ charset: 'ISO-8859-1' }) + entries.join('\n')).replaceAll('\n', '\r\n'),
        'latin1',
      );
    const { site } = await merged(bytes(entry('ferry', 'Fähre')), po(entry('café'), entry('ferry')));
    expect(readFileSync(site.path(FILE))).toEqual(bytes(entry('café'), entry('ferry', 'Fähre')));
  });

  test.each([
    [
      'a charset that cannot hold the text',
      Buffer.from(header({ charset: 'ISO-8859-1' }) + entry('ferry', 'Fähre'), 'latin1'),
    ],
    ['ASCII', header({ charset: 'ASCII' }) + entry('ferry', 'Fähre')],
  ])('goes to UTF-8 from %s', async (_, old) => {
    const { site } = await merged(old, po(entry('ferry'), entry('→')));
    expect(site.read(FILE)).toBe(po(entry('ferry', 'Fähre'), entry('→')));
  });

  test.each([
    ['no charset', (text) => Buffer.from(text.replace('UTF-8', 'CHARSET'))],
    ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text.replace('UTF-8', 'UTF-16LE')}`, 'utf16le')],
  ])('with %s stays so', async (_, saved) => {
    const { site } = await merged(saved(po(entry('ferry', 'Fähre'))), po(entry('ferry'), entry('→')));
    expect(readFileSync(site.path(FILE))).toEqual(saved(po(entry('ferry', 'Fähre'), entry('→'))));
  });

  test('is left alone if only its layout would change', async () => {
    const old = `${header()}msgid ""\n"a"\nmsgstr "${'word '.repeat(40)}"`;
    const { site, result } = await merged(old, po(entry('a')));
    expect([result.written, site.read(FILE)]).toEqual([[], old]);
  });

  test.each([
    ['syntax', 7, po('<<<<<<< HEAD\n')],
    ['duplicate', 10, po(entry('a', 'x'), entry('a', 'y'))],
  ])('with a %s error keeps every file from being written', async (code, line, broken) => {
    const files = {
      [FILE]: po(),
      'locale/fr/default.po': broken,
      'locale/it.po': 'x',
      'locale/default.pot': po(entry('a')),
    };
    const { site, result } = await mergedIn(files);
    expect(result).toMatchObject({
      status: 2,
      written: [],
      diagnostics: [{ code, line }, { file: 'locale/it.po' }],
    });
    expect([site.read(FILE), site.list('locale/de')]).toEqual([po(), ['default.po']]);
  });

  test('without a template draws a warning, or an error if all are so', async () => {
    const files = {
      [FILE]: po(),
      'locale/de/gone.po': po(),
      'locale/default.pot': po(),
      'locale/new.pot': po(),
    };
    const { result } = await mergedIn(files);
    expect([result.status, codes(result)]).toEqual([0, ['no-template', 'no-translation']]);
    expect((await mergedIn(files, { domain: 'gone' })).result.status).toBe(2);
  });
});

describe('--check', () => {
  const files = {
    [FILE]: po(entry('a', 'A', '#: a.js:1')),
    'locale/default.pot': po(entry('a', '', '#: a.js:2')),
  };

  test('writes nothing, and says what differs and how to mend it', () => {
    const site = project(files);
    const { mtimeMs } = statSync(site.path(FILE));
    const { status, stderr } = site.potsmith('merge', 'locale', '--check');
    expect([status, statSync(site.path(FILE)).mtimeMs]).toEqual([1, mtimeMs]);
    expect(stderr).toContain('~ "a"  (references)\n  help: run npx potsmith merge locale\n');
    expect(site.potsmith('merge', 'locale', '--check', '--ignore-references').status).toBe(0);
  });

  test("is not turned on by extract's configuration", () => {
    const config = { outputFolder: 'locale', check: true, ignoreReferences: true, strict: true, watch: true };
    const site = project({ ...files, 'potsmith.config.json': JSON.stringify(config) });
    expect([site.potsmith('merge').status, site.entries(FILE)[0].references]).toEqual([0, ['a.js:2']]);
  });
});

test('similarity is the share of a longest common subsequence', () => {
  const bytes = fc.uint8Array({ min: 97, max: 100, minLength: 1, maxLength: 100, size: 'max' });
  fc.assert(
    fc.property(bytes, bytes, (a, b) => {
      let row = Array(b.length + 1).fill(0);
      for (const byte of a) {
        const above = row;
        row = [0];
        for (const [at, other] of b.entries())
          row.push(byte === other ? above[at] + 1 : Math.max(row[at], above[at + 1]));
      }
      expect(similarityTo(a)(b)).toBe((2 * row.at(-1)) / (a.length + b.length));
    }),
  );
});

test('no merge loses a translation or a comment, and a second one changes nothing', () => {
  const id = fc.record({
    msgid: fc.constantFrom('ticket', 'tickets', 'a ticket', 'tide', 'ab'),
    context: fc.constantFrom(undefined, '', 'c'),
    plural: fc.constantFrom(undefined, 'many'),
  });
  const ids = fc.uniqueArray(id, { selector: ({ msgid, context }) => `${context} ${msgid}` });
  const blank = { comments: [], notes: [], references: [], flags: [] };
  const [head] = read(po()).entries;
  fc.assert(
    fc.property(ids, ids, fc.boolean(), (oldIds, newIds, fuzzy) => {
      const olds = oldIds.map((one, n) => ({
        ...blank,
        ...one,
        translations: one.plural ? [`<${n}a>`, `<${n}b>`] : [`<${n}>`],
        comments: [`<${n}c>`],
        obsolete: n % 3 === 2,
      }));
      const messages = newIds.map((one) => ({ ...blank, ...one, translations: [''] }));
      const merging = { plurals: { formCount: 2 }, offersNearMatches: fuzzy, keepsObsolete: true };
      const text = (entries) =>
        writePo([head, ...mergeCatalog(entries, messages, merging).map((one) => one.entry)]);
      const once = text(olds);
      for (const work of olds.flatMap((old) => [...old.translations, ...old.comments]))
        expect(once).toContain(work);
      expect(text(read(once).entries)).toBe(once);
    }),
  );
});
