/** Ruby's i18n gem loads what we write as Rails YAML and as Ruby. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ruby } from '../../src/formats/ruby';
import { rails } from '../../src/formats/yaml';
import { created, leaf } from '../support/converting';
import { leavesAt, TRICKY, valuesIn } from '../support/nested';
import { project } from '../support/project';
import { open } from '../support/sheets';

const LOAD = `
  files = ARGV.map do |path|
    backend = I18n::Backend::Simple.new
    backend.load_translations(path)
    backend.translations[:de]
  end
  puts JSON.generate(files)`;

/** The German data of each file. */
function loaded(extension, contents) {
  const names = contents.map((_, at) => `${at}.${extension}`);
  const { spawn } = project(Object.fromEntries(names.map((name, at) => [name, contents[at]])));
  const { stdout, stderr, status } = spawn('ruby', ['-Ku', '-ri18n', '-rjson', '-e', LOAD, ...names]);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const FORMATS = [
  ['yml', rails],
  ['rb', ruby],
];

test.each(FORMATS)('any text survives in a new .%s file, as a key too', (extension, format) => {
  const texts = [...new Set(fc.sample(TRICKY, 1500)), 'long '.repeat(300)];
  const { bytes } = created(
    format,
    texts.flatMap((text, at) => [leaf(['keys', text], text), leaf(['list', at], text)]),
  );
  const keys = Object.fromEntries(texts.map((text) => [text, text]));
  expect(loaded(extension, [bytes])).toEqual([{ keys, list: texts }]);
  expect(
    open(format, bytes)
      .leavesOf()
      .map(({ text }) => text),
  ).toEqual([...texts, ...texts]);
});

test.each(FORMATS)('values keep their types in a new .%s file', (extension, format) => {
  const values = {
    'a.1': ['number', '1e3'],
    'a.2': ['number', '-2'],
    b: ['boolean', 'false'],
    c: ['empty-map', '{}'],
  };
  expect(loaded(extension, [created(format, leavesAt(values)).bytes])).toEqual([
    { a: [null, 1000, -2], b: false, c: {} },
  ]);
});

const YAML_STYLES = `de:
  plain: a # c
  single: 'a'
  double: "a
    b"
  literal: | # c
      a

    # c
  folded: >-
    a
    b
  kept: |+
    a

  empty:
  tagged: !!str 1
  anchored: &text a
  alias: *text
  flow: {first: a, second: 'a', list: [a, a]}
  base: &base
    first: a
    inner:
      first: a
  same: *base
  merged:
    first: b
    <<: *base
  items:
  - a
  - first: |-
      a
  - - a
  last: |
    a
`;

const RUBY_STYLES = `{ :de => {
  :single => 'a', "double" => "a" \\
    "b", # c
  pair: [<<~A, <<-'B'],
    a
  A
    b
  B
  words: %w[a b], empty: nil,
  inner: { first: %q(a) },
  last: <<~A
    a
  A
} }
`;

test.each([
  ['yml', rails, YAML_STYLES],
  ['yml', rails, YAML_STYLES.replaceAll('\n', '\r\n')],
  ['rb', ruby, RUBY_STYLES],
])('any edit of a .%s file changes those texts and no others (%#)', (extension, format, before) => {
  const added = [['new'], ['inner', 'new'], ['flow', 'new'], ['merged', 'new', 'first'], ['same', 'new']];
  const paths = [
    ...open(format, before)
      .leavesOf()
      .map(({ path }) => path),
    ...added,
  ];
  const change = fc.tuple(fc.constantFrom(...paths), TRICKY).map(([path, text]) => leaf(path, text));
  const edits = fc.sample(fc.uniqueArray(change, { selector: ({ path }) => path, maxLength: 12 }), 300);
  const [original, ...results] = loaded(extension, [
    before,
    ...edits.map((leaves) => open(format, before).edit(leaves)),
  ]);
  const expected = edits.map((leaves) => {
    const data = structuredClone(original);
    for (const { path, text } of leaves)
      path.slice(0, -1).reduce((above, step) => (above[step] ??= {}), data)[path.at(-1)] = text;
    return data;
  });
  expect(results).toEqual(expected);
});

test('a plain scalar is a text just where Psych makes a string of it', () => {
  const piece = fc.constantFrom(...'0 1 8 12 _ , . : - + e x b yes No oN null ~ inf 2001-02-03'.split(' '));
  const scalars = fc.sample(
    fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join('')),
    2000,
  );
  const plain = scalars.filter((one) => !/^,|^-$|:$|^[-+]?0[xb][_,]*$|^[-+]?\.e/.test(one));
  const content = `de:\n${plain.map((one, at) => `  k${at}: ${one}\n`).join('')}`;
  const script = 'puts JSON.generate(YAML.unsafe_load(STDIN.read)["de"].values.grep(String))';
  const { stdout, stderr } = project().spawn('ruby', ['-ryaml', '-rjson', '-e', script], { input: content });
  expect(stderr).toBe('');
  expect(Object.values(valuesIn(rails, content)).filter((one) => typeof one === 'string')).toEqual(
    JSON.parse(stdout),
  );
});
