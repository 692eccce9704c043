import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseErb } from '../../../parsers/erb';
import { parseHaml } from '../../../parsers/haml';
import { parseRuby } from '../../../parsers/ruby';
import { parseSlim } from '../../../parsers/slim';
import { SourceError } from '../../../parsers/source-error';

const query = { names: new Set(['_']) };
const PARSERS = { ruby: parseRuby, erb: parseErb, haml: parseHaml, slim: parseSlim };

// Each is 1.5 MB, ten times the largest Ruby file with a message in GitLab. Work that grew with the square would never end.
test.each([
  ['ruby', "_('a')\n", 'a /b ', ''],
  ['ruby', "_('a')\n", 'f(<<A)\nA\n', ''],
  ['ruby', "_('a')\n", 'a, ', 'b = c /2/'],
  ['ruby', "_('a'", " + 'b'", ')'],
  ['ruby', "_('a'", '.strip', ')'],
  ['ruby', '_("', '\\\\', '")'],
  ['ruby', '_(<<~A)\n', ' \n', 'A\n'],
  ['ruby', '_(%W[', '#{a} ', '], 1)'],
  ['ruby', '', '_ a_long_name_for_an_argument, ', "'a'"],
  ['ruby', "A = 'a'\n_(A)\n", 'A, ', 'b'],
  ['erb', '', '<% a = 1 %><%= _ a /2 %>', ''],
  ['erb', '', '<%# %%>', "<%= _('a') %>"],
  ['erb', '', '<% a %>', "<%= _('a') %>"],
  ['haml', "= _('a'), ", 'b,\n', 'c'],
  ['haml', "= _('a') |\n", ' ', 'b |'],
  ['haml', "#{_('a')}", '#{b}', ''],
  ['slim', "| #{_('a')}", '#{', ''],
  ['slim', '', 'a: ', "b = _('a')"],
  ['slim', 'a', ' b=c', " = _('a')"],
  ['slim', "= _('a'), ", 'b,\n', 'c'],
])('%s: %j and a long run of %j', (language, before, unit, after) => {
  const source = before + unit.repeat(2 * Math.ceil(750_000 / unit.length)) + after;
  expect(PARSERS[language](source, query).calls.length).toBeGreaterThan(0);
});

test.each([
  ['brackets', '(', ')'],
  ['interpolations', '"#{', '}"'],
])('%s nest 1,000 deep and no further', (_, open, close) => {
  const nested = (depth) => `_(${open.repeat(depth - 1)}'a'${close.repeat(depth - 1)})`;
  expect(parseRuby(nested(1000), query).calls).toHaveLength(1);
  expect(() => parseRuby(nested(1001), query)).toThrow('nested more than 1,000 levels deep');
});

test('string receivers inside one another are each worked out once', () => {
  const nest = `${"('a' + ".repeat(900)}'b'${')._()'.repeat(900)}\n`;
  expect(parseRuby(nest.repeat(20), query).calls).toHaveLength(18_000);
});

test('constants that double one another end as dynamic', () => {
  const doubling = Array.from({ length: 31 }, (_, n) => `A${n + 1} = A${n} + A${n}\n`).join('');
  const [call] = parseRuby(`A0 = 'a'\n${doubling}_(A31)`, query).calls;
  expect(call.args[0].values).toEqual([{ kind: 'dynamic' }]);
});

test('conditionals cannot exhaust the stack', () => {
  const source = `_(${'if a then '.repeat(20_000)}'b'${' end'.repeat(20_000)})`;
  expect(() => parseRuby(source, query)).toThrow('nested more than 1,000 levels deep');
});

const MARKS = `_( _ ) [ ] { } ' " # #{ / %w[ % ? : << <<~A A \\ , | . <% %> <%# %p = - -# :ruby :erb =begin =end`;
const noise = fc.array(fc.constantFrom(...MARKS.split(' '), ' ', '\n', '\n  '), {
  maxLength: 30,
  size: 'max',
});

test.each(Object.keys(PARSERS))(
  '%s gives a result or a fault inside the text, whatever it reads',
  (language) => {
    const placesOf = (source) => {
      try {
        return PARSERS[language](source, query).calls.flatMap(({ start, end }) => [start, end]);
      } catch (error) {
        if (error instanceof SourceError) return [error.start];
        throw error;
      }
    };
    const staysInside = (source) => placesOf(source).every((index) => index >= 0 && index <= source.length);
    fc.assert(
      fc.property(noise, (marks) => staysInside(marks.join(''))),
      { numRuns: 3000 },
    );
  },
);
