import { mkdirSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stateOf } from '../../src/catalog/state';
import { mergeCatalogs } from '../../src/library';
import { entry, header, obsolete, POLISH, po, read } from '../support/catalogs';
import { bin, project } from '../support/project';

const merged = (base, ours, theirs) => mergeCatalogs({ base, ours, theirs }).content.toString();
const keeping = (side, content) =>
  Buffer.from(
    content
      .toString('latin1')
      .replace(/^<{7}.*\r?\n([\s\S]*?)^={7}\r?\n([\s\S]*?)^>{7}.*\r?\n/gm, side === 'ours' ? '$1' : '$2'),
    'latin1',
  );

const FUZZY = '#, fuzzy';
test.each([
  ['different fields', [entry('a')], [entry('a', 'x')], [entry('a', '', '# Hm')], [entry('a', 'x', '# Hm')]],
  [
    'references',
    [entry('a', '', '#: a:1 b:1')],
    [entry('a', '', '#: a:2 b:1')],
    [entry('a', '', '#: a:1 c:1')],
    [entry('a', '', '#: a:2 c:1')],
  ],
  ['fuzzy and finished', [entry('a')], [entry('a', 'x', FUZZY)], [entry('a', 'y')], [entry('a', 'y')]],
  ['emptied and reworded', [entry('a', 'x')], [entry('a')], [entry('a', 'y')], [entry('a', 'y')]],
  ['removed and translated', [entry('a')], [], [entry('a', 'x')], [obsolete(entry('a', 'x'))]],
  [
    'removed and moved',
    [entry('a', 'x', '#: a:1'), entry('b')],
    [entry('b')],
    [entry('a', 'x', '#: a:2'), entry('b')],
    [entry('b')],
  ],
  [
    'sorted additions',
    [entry('d')],
    [entry('a'), entry('c'), entry('d')],
    [entry('b'), entry('d')],
    ['a', 'b', 'c', 'd'].map((id) => entry(id)),
  ],
  [
    'their order',
    [entry('a'), entry('b')],
    [entry('a', 'x'), entry('b')],
    [entry('b'), entry('a')],
    [entry('b'), entry('a', 'x')],
  ],
  [
    'their own spelling',
    [entry('a')],
    [entry('a', 'x')],
    [entry('a'), 'msgid  "b"\nmsgstr ""\n"y"\n'],
    [entry('a', 'x'), 'msgid  "b"\nmsgstr ""\n"y"\n'],
  ],
  [
    'their last comment',
    [entry('a')],
    [entry('a', 'x')],
    [entry('a'), '# End\n'],
    [entry('a', 'x'), '# End\n'],
  ],
  [
    "Lingui's twins",
    [],
    [entry('a', 'x', '#. js-lingui-explicit-id')],
    [entry('a', 'y')],
    [entry('a', 'x', '#. js-lingui-explicit-id'), entry('a', 'y')],
  ],
])('%s', (_, ...sides) => {
  const [base, ours, theirs, expected] = sides.map((entries) => po(...entries));
  expect(merged(base, ours, theirs).trimEnd()).toBe(expected.trimEnd());
});

test("the header's later date wins, and only a rule that means something else is a conflict", () => {
  const dated = (date, rule?) =>
    header({ rule }).replace('"Language', `"PO-Revision-Date: ${date}\\n"\n"Language`).slice(0, -1);
  expect(
    merged(dated(2020, 'nplurals=1; plural=0;'), dated(2021), dated(2022, 'nplurals=2; plural=n!=1;')),
  ).toBe(dated(2022));
  const { content, conflicts } = mergeCatalogs({
    base: dated(2020),
    ours: dated(2021, POLISH),
    theirs: dated(2020, 'nplurals=1; plural=0;'),
  });
  expect(conflicts).toEqual([{ msgid: '' }]);
  expect(read(keeping('theirs', content)).entries[0].translations[0]).toMatch(/2021[\s\S]*nplurals=1/);
});

describe('on random catalogs', () => {
  const IDS = ['a', 'b', 'c', 'd long '.repeat(12), 'é'];
  const version = fc.record({
    text: fc.constantFrom('', 'x', 'ü', 'two\nlines'),
    isFuzzy: fc.nat(3).map((n) => n === 0),
    isObsolete: fc.nat(4).map((n) => n === 0),
    comments: fc.subarray(['# One', '# Two']),
    line: fc.nat(2),
  });
  const style = fc.record({
    charset: fc.constantFrom('UTF-8', 'ISO-8859-1'),
    crlf: fc.boolean(),
    ids: fc.shuffledSubarray(IDS, { minLength: 5 }),
    wraps: fc.boolean(),
  });
  const maybe = (one) => fc.array(one, { minLength: 5, maxLength: 5 });
  const changes = maybe(fc.oneof(fc.constant('same'), fc.option(version)));
  const bytesOf = (versions, { charset, crlf, ids, wraps }) => {
    const entries = ids.flatMap((id) => {
      const one = versions[IDS.indexOf(id)];
      const text =
        one && entry(id, one.text, ...one.comments, `#: a.js:${one.line}`, ...(one.isFuzzy ? [FUZZY] : []));
      return !one
        ? []
        : one.isObsolete
          ? obsolete(text)
          : wraps
            ? text.replace('msgid "', 'msgid ""\n"')
            : text;
    });
    const text = header({ charset }) + entries.join('\n');
    return Buffer.from(crlf ? text.replaceAll('\n', '\r\n') : text, charset === 'UTF-8' ? 'utf8' : 'latin1');
  };
  const versions = fc
    .tuple(maybe(fc.option(version)), changes, changes, style, style, style)
    .map(([base, ours, theirs, ...styles]) => {
      const sides = [
        base,
        ...[ours, theirs].map((side) => side.map((one, at) => (one === 'same' ? base[at] : one))),
      ];
      return sides.map((side, at) => bytesOf(side, styles[at]));
    });
  const byId = (bytes) =>
    new Map(
      read(bytes)
        .entries.slice(1)
        .map((one) => [one.msgid, one]),
    );
  const holds = (property) => fc.assert(fc.property(versions, property), { numRuns: 400 });

  test('no finished translation and no comment that a side added is lost, whichever side is kept', () =>
    holds(([base, ours, theirs]) => {
      const { content } = mergeCatalogs({ base, ours, theirs });
      for (const [name, side] of Object.entries({ ours, theirs })) {
        const result = byId(keeping(name, content));
        for (const [id, one] of byId(side)) {
          const [before, after] = [byId(base).get(id), result.get(id)];
          const [text] = one.translations;
          for (const comment of one.comments)
            if (!before?.comments.includes(comment)) expect(after.comments).toContain(comment);
          if (stateOf(one) === 'translated' && before?.translations[0] !== text)
            expect([after.translations[0], after.comments.join('\n')]).toContainEqual(
              expect.stringContaining(text),
            );
        }
      }
    }));

  test('swapping the sides gives the same translations', () =>
    holds(([base, ours, theirs]) => {
      const texts = (sides, kept) =>
        [...byId(keeping(kept, mergeCatalogs({ base, ...sides }).content))]
          .map(([id, one]) => [id, one.translations, stateOf(one), !!one.obsolete])
          .sort();
      expect(texts({ ours: theirs, theirs: ours }, 'theirs')).toEqual(texts({ ours, theirs }, 'ours'));
    }));

  test("with an unchanged side, the result is the other side's bytes", () =>
    holds(([base, side]) => {
      for (const sides of [
        { ours: side, theirs: base },
        { ours: base, theirs: side },
      ])
        expect(mergeCatalogs({ base, ...sides }).content).toEqual(side);
    }));
});

describe('in git, after setup --hooks', () => {
  function branched({ isInstalled = true, base = po(entry('a'), entry('b')) } = {}) {
    const app = project({
      'a.js': "_('a'); _('b')",
      '.gitignore': 'node_modules',
      ...(base && { 'l/de.po': base }),
    });
    app.commit();
    app.potsmith('setup', '--yes', '--hooks');
    mkdirSync(app.path('node_modules/.bin'), { recursive: true });
    if (isInstalled)
      writeFileSync(
        app.path('node_modules/.bin/potsmith'),
        `#!/bin/sh\nexec node '${bin('potsmith')}' "$@"`,
        { mode: 0o755 },
      );
    app.commit();
    app.git('switch', '--create', 'side');
    app.write({ 'l/de.po': po(entry('a', 'x', '#: a.js:1'), entry('b')) });
    app.commit();
    app.git('switch', 'main');
    app.write({ 'l/de.po': po(entry('a', '', '#: a.js:2'), entry('b', 'y')) });
    return app;
  }
  const texts = (app) => app.entries('l/de.po').map(({ translations }) => translations[0]);

  test.each(['merge', 'rebase', 'cherry-pick'])('%s', (command) => {
    const app = branched();
    app.commit();
    expect([app.git(command, 'side').status, texts(app)]).toEqual([0, ['x', 'y']]);
  });

  test('stash', () => {
    const app = branched();
    app.git('stash');
    app.git('switch', 'side');
    expect([app.git('stash', 'pop').status, texts(app)]).toEqual([0, ['x', 'y']]);
  });

  test('a file that both sides added', () => {
    const app = branched({ base: '' });
    app.commit();
    expect([app.git('merge', 'side').status, texts(app)]).toEqual([0, ['x', 'y']]);
  });

  test('a conflict is named with its line', () => {
    const app = branched();
    app.write({ 'l/de.po': po(entry('a', 'z'), entry('b')) });
    app.commit();
    expect(app.git('merge', 'side')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('l/de.po:7: error: the two sides translated "a"'),
    });
  });

  test("where potsmith is not installed, git's own merge shows both sides", () => {
    const app = branched({ isInstalled: false });
    app.commit();
    expect([app.git('merge', 'side').status, app.read('l/de.po')]).toEqual([
      1,
      expect.stringMatching(/<{7}[\s\S]*"x"/),
    ]);
  });
});

test('a side that cannot be read is merged as text, with a warning', () => {
  const app = project({
    base: po(entry('a')),
    ours: po(entry('a', 'x')),
    theirs: `${po(entry('a', 'y'))}msgid "`,
  });
  expect(app.potsmith('merge-driver', 'base', 'ours', 'theirs', 'de.po')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/de.po:9:.*warning/),
  });
  expect(app.read('ours')).toMatch(/"x"[\s\S]*"y"/);
});
