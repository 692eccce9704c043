/** Ruby's own libraries say what a YAML scalar is, and how Rails inflects a name. */
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attributeKey, classOf, modelKey } from '../../parsers/schema/keys';
import { psychType } from '../../parsers/yaml/psych';
import { mix } from '../parsers/ruby/programs';
import { msgids } from '../support/messages';

const pick = fc.constantFrom;
const joined = (pieces, glue, maxLength) =>
  fc.array(pick(...pieces.split(' ')), { minLength: 1, maxLength }).map((all) => all.join(glue));

/** The value of the Ruby code for each input, which it knows as `it`. */
function inRuby(library, code, inputs) {
  const program = `puts JSON.generate(JSON.parse($stdin.read.force_encoding('UTF-8')).map do |it|\n${code}\nend)`;
  const input = JSON.stringify(inputs);
  return JSON.parse(execFileSync('ruby', ['-rjson', `-r${library}`, '-e', program], { input }));
}

const TYPE_OF_SCALAR = `
  case Psych::ScalarScanner.new(Psych::ClassLoader.new).tokenize(it)
  when String then 'string'
  when Numeric then 'number'
  when Symbol then 'symbol'
  when true, false then 'boolean'
  when nil then 'null'
  else 'date'
  end
rescue ArgumentError
  nil`;

test('Psych gives each plain scalar the same type', () => {
  const day = mix`${pick('2023', '2024', '24')}-${pick('2', '02', '12', '13', '00')}-${pick('1', '29', '31', '32')}`;
  const scalar = fc.oneof(
    joined('0 1 7 8 59 60 , _ . : - + e E x b f', '', 6),
    joined('yes No oN OFF true False nULL ~ y n : . - + inf NaN é', '', 2),
    day,
    mix`${day}${pick('T', ' ')}${pick('1', '23', '24', '25')}:${pick('00', '60')}:${pick('00', '60', '61')}${pick('', '.5', 'Z', ' +01:00', ' a')}`,
  );
  const scalars = fc.sample(scalar, 20_000);
  const types = inRuby('psych', TYPE_OF_SCALAR, scalars);
  expect(new Set(types.filter(Boolean)).size).toBe(6);
  expect(scalars.filter((text, index) => types[index] && types[index] !== psychType(text))).toEqual([]);
});

const STRINGS_UNDER_NAME = `
  walk = lambda do |node|
    next node.flat_map(&walk) if node.is_a?(Array)
    next [] unless node.is_a?(Hash)
    node.flat_map { |key, value| (key.to_s == 'name' ? [value].flatten(1).grep(String) : []) + walk.(value) }
  end
  walk.(Psych.unsafe_load(it)) - ['']`;

test('Psych loads the same strings from generated documents', () => {
  const word = pick('Tide', 'é', 'a b', 'No', '12', '1,5', '08', ':a', '2024-01-01', '~', 'a#b', '1e3');
  const scalar = fc.oneof(
    word,
    mix`${pick('!!str ', '! ', '!mine ')}"${word}"`,
    mix`"${word}${pick('', '\\n', '\\u00e9', '\n      b', '\nb', '\\\n  b')}"`,
    mix`'${word}${pick('', "''", '\n\n b')}'`,
    mix`${pick('|', '>', '|-', '>-')}\n      ${word}\n\n       # b\n      c`,
    pick('*text', 'a\n      b'),
  );
  const value = fc.oneof(
    scalar,
    mix`\n  - ${scalar}\n  - ${scalar}`,
    pick('*list', '[a,\n"1", 2]', '{name: b}'),
  );
  const item = mix`- ${pick('', '<<: *map\n  other: 1\n- ')}${pick('name', ':name', '"name"', 'title')}: ${value}\n`;
  const head = '- [&text Quay, &list [Bow, 3], &map {name: Deck}]\n';
  const documents = fc.sample(mix`${pick(head)}${item}${item}${item}`, 400);
  const options = { language: ['.yml=yaml'], keyword: ['name'] };
  for (const [index, strings] of inRuby('psych', STRINGS_UNDER_NAME, documents).entries()) {
    expect(new Set(msgids(documents[index], 'a.yml', options)), documents[index]).toEqual(new Set(strings));
  }
});

test('ActiveSupport inflects each name alike', () => {
  const words = `tide tables people children statuses addresses series news data indices matrices analyses aliases
    mice oxen quizzes wives halves movies buses shoes axes sheep equipment policies taxes men bases databases
    ip v4 2fa s3 id ids URL userName x _old`;
  const names = fc.sample(joined(words.replace(/\s+/g, ' '), '_', 3), 3000);
  const code =
    'name = it.singularize.camelize; [name, name.underscore.humanize, name.pluralize, "A|" + it.humanize]';
  const ours = names.map((name) => {
    const model = classOf(name);
    return [model, modelKey(model, false).msgid, modelKey(model, true).plural, attributeKey('A', name)];
  });
  expect(ours).toEqual(inRuby('active_support/core_ext/string/inflections', code, names));
});
