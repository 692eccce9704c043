import ejs from 'ejs';
import fc from 'fast-check';
import Handlebars from 'handlebars';
import nunjucks from 'nunjucks';
import { expect, test } from 'vitest';
import { parseAngularJs } from '../../parsers/angularjs';
import { parseEjs } from '../../parsers/ejs';
import { parseHandlebars } from '../../parsers/handlebars';
import { parseNunjucks } from '../../parsers/nunjucks';
import { SourceError } from '../../parsers/source-error';
import { parseSwig } from '../../parsers/swig';

const QUERY = { names: new Set(['_']) };

const madeOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }).map((parts) => parts.join(''));

const MARKS = `{{ }} {% %} {# #} {{# {{/ {{! <% <%= %> <p <b> </b> > ( ) [ ] { } " ' \\ | : , . ? = - ~ &amp;`;
const WORDS = ['_', '_("a")', '"a"', 'translate', 'if', 'else', 'raw', 'filter', 'x', ' ', '\n', '🚂'];

test.each([
  ['Handlebars', parseHandlebars],
  ['Nunjucks', parseNunjucks],
  ['Swig', parseSwig],
  ['EJS', parseEjs],
  ['AngularJS', parseAngularJs],
])('any text is read as %s, or refused with a position in it', (_, parse) => {
  const positionsIn = (source) => {
    try {
      const { calls, comments, elements } = parse(source, QUERY);
      return [...calls, ...comments, ...elements].flatMap(({ start, end }) => [start, end]);
    } catch (error) {
      if (error instanceof SourceError) return [error.start];
      throw error;
    }
  };
  fc.assert(
    fc.property(madeOf([...MARKS.split(' '), ...WORDS]), (source) =>
      positionsIn(source).every((index) => index >= 0 && index <= source.length),
    ),
    { numRuns: 500 },
  );
});

const STRING_BODY = madeOf(
  String.raw`a é 🚂 \" ' \\a \n \t \u0041 \q {{ }} {% #} , ( )`.split(' ').concat(' '),
);

test.each([
  [
    'Handlebars',
    parseHandlebars,
    '{{_ "…"}}',
    (source, _) => Handlebars.compile(source)({}, { helpers: { _ } }),
  ],
  ['Nunjucks', parseNunjucks, '{{ _("…") }}', (source, _) => nunjucks.renderString(source, { _ })],
  ['EJS', parseEjs, '<%= _("…") %>', (source, _) => ejs.render(source, { _ })],
])('a string has the value that %s gives it', (_, parse, call, render) => {
  fc.assert(
    fc.property(STRING_BODY, (body) => {
      const source = call.replace('…', body);
      const lookups = [];
      render(source, (text) => lookups.push({ text }));
      expect(parse(source, QUERY).calls[0].args[0].values).toMatchObject(lookups);
    }),
  );
});
