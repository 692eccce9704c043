import Handlebars from 'handlebars';
import nunjucks from 'nunjucks';
import { expect, test } from 'vitest';
import { read } from '../support/messages';

const crlf = (source) => source.replaceAll('\n', '\r\n');
const codes = (source, file) => read(source, file).diagnostics.map(({ code }) => code);

test.each([
  ['a.hbs', '{{_ "High\ntide"}}', (source, _) => Handlebars.compile(source)({}, { helpers: { _ } })],
  ['a.njk', '{{ _("High\ntide") }}', (source, _) => nunjucks.renderString(source, { _ })],
])('%s: its engine looks up the carriage return, so CRLF is warned of', (file, source, render) => {
  expect(render(crlf(source), (text) => text)).toBe('High\r\ntide');
  expect(read(crlf(source), file)).toMatchObject({
    messages: [{ msgid: 'High\ntide' }],
    diagnostics: [{ code: 'carriage-return', line: 1 }],
  });
  expect(codes(source, file)).toEqual([]);
});

test.each([
  ['a.njk', '{{ _("High\\ntide",\n1) }}'],
  ['a.js', '_(`High\ntide`)'],
  ['a.py', '_("""High\ntide""")'],
  ['a.twig', '{{ _("High\ntide") }}'],
])('%s: %j has no carriage return at run time', (file, source) =>
  expect(codes(crlf(source), file)).toEqual([]),
);

test('PHP gives the same msgid with CRLF as with LF, and a warning', () =>
  expect(read(crlf('<?php _(<<<E\na\nb\nE);'), 'a.php')).toMatchObject({
    messages: [{ msgid: 'a\nb' }],
    diagnostics: [{ code: 'carriage-return' }],
  }));
