import { expect, test } from 'vitest';
import { Parser } from '../../src/library';

test('gives a plain object, keyed as a runtime looks messages up', () => {
  const found = new Parser().parse(
    "_('Oar');\nconst n: number = __dnp('boats', 'wood', 'Oar', 'Oars', 2);\n<p>{_('Oar')}</p>",
  );
  expect(found).toStrictEqual({
    Oar: { msgid: 'Oar', line: [1, 3] },
    'wood\u0004Oar': {
      msgid: 'Oar',
      line: [2],
      plural: 'Oars',
      msgid_plural: 'Oars',
      msgctxt: 'wood',
      domain: 'boats',
    },
  });
});

test('any msgid is an own key', () => {
  const found = new Parser().parse("_('__proto__'); _('constructor')");
  expect([Object.keys(found), Object.getPrototypeOf(found)]).toEqual([
    ['__proto__', 'constructor'],
    Object.prototype,
  ]);
});

test.each([
  [[1, 2], { msgid: 'b', plural: 'c' }],
  [['msgctxt', 'count', 'msgid'], { msgid: 'c', msgctxt: 'a' }],
  [
    { domain: 0, msgid: 2, msgid_plural: 1 },
    { msgid: 'c', plural: 'b', domain: 'a' },
  ],
])('the spec %j replaces the defaults', (shape, message) => {
  expect(Object.values(new Parser({ t: shape }).parse("t('a', 'b', 'c'); _('no')"))).toMatchObject([message]);
});

test.each([
  ['t'],
  [[]],
  [{ t: 0 }],
  [{ t: [] }],
  [{ '': [0] }],
  [{ t: ['msgctx', 'msgid'] }],
  [{ t: [-1] }],
  [{ t: [0, 0] }],
  [{ t: { msgid: 0, plural: 1 } }],
])('the spec %j is refused', (spec) => {
  expect(() => new Parser(spec)).toThrow(/^Invalid keyword spec/);
});

test('reads the language that it is told, and refuses one it does not know', () => {
  expect(Object.keys(new Parser(undefined, { language: 'ruby' }).parse("\uFEFFs_ 'a'\r\n"))).toEqual(['a']);
  expect(() => new Parser(undefined, { language: 'cobol' })).toThrow('"cobol" is not a language');
});

test('throws a SyntaxError with the place, and carries nothing over to the next source', () => {
  const parser = new Parser();
  expect(() => parser.parse("_('a');\n_('b")).toThrow(
    expect.objectContaining({ name: 'SyntaxError', line: 2, column: 3 }),
  );
  expect(parser.parse("(0, _)('c')")).toEqual({ c: { msgid: 'c', line: [1] } });
});

test('tells onDiagnostic of all that it leaves out', () => {
  const heard = [];
  const parser = new Parser(null, { onDiagnostic: ({ code, line }) => heard.push(`${line} ${code}`) });
  parser.parse("_('a' + b);\n__n('c', 'd', n);\n__n('c', 'e', n)");
  expect(heard).toEqual(['1 interpolated-message', '3 plural-conflict']);
});
