import { describe, expect, test } from 'vitest';
import { dropIns } from '../../src/library/drop-ins';

const { handlebars, nunjucks, swig, ejs } = dropIns;

/** How each language writes a call, given its name and its arguments as source. */
const CALLS = {
  handlebars: (name, ...args) => `{{${name} ${args.join(' ')}}}`,
  nunjucks: (name, ...args) => `{{ ${name}(${args}) | safe }}`,
  swig: (name, ...args) => `{{ ${name}(${args})|safe }}`,
  ejs: (name, ...args) => `<%= ${name}(${args}).trim() %>`,
};

describe.each(Object.entries(CALLS))('the %s drop-in', (language, call) => {
  const Parser = dropIns[language];

  test('gives each message with its lines and its plural', () => {
    const template = [call('_', '"a"'), call('ngettext', '"b"', '"bs"', 'n'), call('gettext', '"a"')].join(
      '\r\n',
    );
    expect(new Parser().parse(template)).toStrictEqual({
      a: { msgid: 'a', line: [1, 3] },
      b: { msgid: 'b', line: [2], plural: 'bs', msgid_plural: 'bs' },
    });
  });

  test('can be called without new, and extended', () => {
    class Extended extends Parser {}
    expect(Parser()).toBeInstanceOf(Parser);
    expect(new Extended()).toBeInstanceOf(Extended);
    expect(Parser({ t: [0] }).parse(call('t', '"a"'))).toHaveProperty('a');
  });

  test.each([
    ['positions', [1, 2], {}],
    ['roles in order', ['count', 'msgid', 'msgid_plural'], {}],
    ['positions by role', { msgid: 1, msgid_plural: 2, domain: 0 }, { domain: 'x' }],
    [
      'a list with roles on it',
      Object.assign([1, 2], { msgid: 1, msgid_plural: 2, msgctxt: 0 }),
      { msgctxt: 'x' },
    ],
  ])('takes a spec of %s in place of the defaults', (_, shape, rest) => {
    const result = new Parser({ t: shape }).parse(call('t', '"x"', '"a"', '"b"') + call('_', '"c"'));
    expect(Object.values(result)).toEqual([
      { msgid: 'a', line: [1], plural: 'b', msgid_plural: 'b', ...rest },
    ]);
  });

  test("has the package's default keywords, not the command's", () => {
    expect(new Parser().parse(call('__', '"a"'))).toEqual({});
  });

  test('heeds a keyword added after construction', () => {
    const parser = new Parser();
    parser.keywordSpec.t = { msgid: 0 };
    expect(parser.parse(call('t', '"a"'))).toHaveProperty('a');
  });

  test('resolves escapes', () => {
    expect(Object.keys(new Parser().parse(call('_', String.raw`"a \"b\", c"`)))).toEqual(['a "b", c']);
  });

  test('reports a variable instead of taking its name for a message', () => {
    const codes = [];
    const parser = new Parser(null, { onDiagnostic: ({ code }) => codes.push(code) });
    expect(parser.parse(call('_', 'title'))).toEqual({});
    expect(codes).toEqual(['dynamic-message']);
  });

  test('throws for a broken template, with the line', () => {
    expect(() => new Parser().parse(`\n${call('_', '"a')}`)).toThrow(expect.objectContaining({ line: 2 }));
  });
});

describe.each(['handlebars', 'nunjucks', 'swig'])(
  'the %s drop-in, in the style of gettext-handlebars',
  (language) => {
    const [Parser, call] = [dropIns[language], CALLS[language]];

    test('shows every spec by role, and leaves the one it was given alone', () => {
      const spec = Object.freeze({ a: [0], b: [2, 1], c: ['msgctxt', 'msgid', 'count'] });
      expect(new Parser(spec).keywordSpec).toStrictEqual({
        a: { msgid: 0 },
        b: { msgid: 2, msgid_plural: 1 },
        c: { msgctxt: 0, msgid: 1, count: 2 },
      });
    });

    test.each([[{ msgctxt: 0 }], [[]], [0]])('refuses the spec %j', (shape) => {
      expect(() => new Parser({ t: shape })).toThrow(
        `Every keyword must have a msgid key, but "t" doesn't have one`,
      );
    });

    test('keys messages as messageToKey does', () => {
      const template = [call('pgettext', '"c"', '"a"'), call('pgettext', '""', '"a"'), call('_', '"a"')].join(
        '\n',
      );
      expect(Parser.messageToKey('a', 'c')).toBe(`c${Parser.contextDelimiter}a`);
      expect(new Parser().parse(template)).toMatchObject({ 'c\u0004a': { line: [1] }, a: { line: [2, 3] } });
    });

    test('throws for two plurals of one message', () => {
      expect(() =>
        new Parser().parse(call('ngettext', '"a"', '"b"') + call('ngettext', '"a"', '"c"')),
      ).toThrow('Incompatible plural definitions for msgid "a" ("b" and "c")');
    });

    test('allows a plural for each context', () => {
      const parser = new Parser({ t: ['msgctxt', 'msgid', 'msgid_plural'] });
      const result = parser.parse(call('t', '"x"', '"a"', '"b"') + call('t', '"y"', '"a"', '"c"'));
      expect(Object.values(result).map(({ plural }) => plural)).toEqual(['b', 'c']);
    });
  },
);

test.each([
  ['{{ngettext "a"}}', 'No plural specified for msgid "a"', handlebars()],
  ['{{ngettext "a" b}}', 'Plural must be a string literal for msgid "a"', handlebars()],
  ['{{pgettext c "a"}}', 'Context must be a string literal for msgid "a"', handlebars()],
  ['{{t "a"}}', 'No context specified for msgid "a"', handlebars({ t: ['msgid', 'msgctxt'] })],
  ['{{ ngettext("a") }}', 'Plural must be a string literal for msgid a', nunjucks()],
  ['{{ ngettext("a", 2) }}', 'Plural must be a string literal for msgid a', swig()],
])('%s throws: %s', (template, message, parser) => {
  expect(() => parser.parse(template)).toThrow(new Error(message));
});

test('only Nunjucks and Swig have npgettext by default', () => {
  const withIt = Object.keys(dropIns).filter((language) => 'npgettext' in dropIns[language]().keywordSpec);
  expect(withIt).toEqual(['nunjucks', 'swig']);
});

describe('the ejs drop-in, in the style of gettext-ejs', () => {
  test('shows its spec as lists', () => {
    expect(ejs().keywordSpec).toEqual({ _: [0], gettext: [0], ngettext: [0, 1] });
  });

  test('refuses a spec that is no object', () => {
    expect(() => ejs('_')).toThrow('Invalid keyword spec');
  });

  test('keeps the first of two plurals', () => {
    expect(ejs().parse(`<%= ngettext('a', 'b') %><%= ngettext('a', 'c') %>`).a.plural).toBe('b');
  });

  test.each([
    [
      'all three spellings of a tag',
      `{* if (x) { *}{*= _('a') *}{{- _('b') }}<%= _('c') %>`,
      ['a', 'b', 'c'],
    ],
    ['past braces that are not EJS', `<style>a{*-x:1}</style>{{- 1 % }}{{= <%= _('a') %> }}`, ['a']],
    ['braces in a string as text', `<%= _('{{= _() }}') %>`, ['{{= _() }}']],
    ['line breaks in strings', `<%= ngettext("a\nb", 'c\nd', n) %>{*= _('e\nf') *}`, ['a\nb', 'e\nf']],
    ['only the delimiters it is given', `<?= _('a') ?>{{= _('b') }}`, ['a'], { ejsDelimiter: '?' }],
  ])('reads %s', (_, template, expected, options) => {
    expect(Object.keys(ejs(null, options).parse(template))).toEqual(expected);
  });

  test('finds a message by its escaped spelling, without listing that', () => {
    const result = ejs().parse(String.raw`<%= _("\"a\"") %><%= _('b\'s') %>`);
    expect(Object.keys(result)).toEqual(['"a"', "b's"]);
    expect(result[String.raw`\"a\"`].msgid).toBe('"a"');
    expect(result[String.raw`b\'s`].msgid).toBe("b's");
  });
});
