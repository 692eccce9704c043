import { describe, expect, test } from 'vitest';
import { msgids, read } from '../../support/messages';

const builder = (body: string) => `<interface>\n${body}\n</interface>`;
const label = (text: string, attributes = '') =>
  `<property translatable="yes" ${attributes}>${text}</property>`;

describe('the text of a GtkBuilder message', () => {
  test.each([
    ['keeps its blanks', ' a\n\tb ', ' a\n\tb '],
    ['has its references resolved once', '&lt;&amp;lt;&#233;&#x1F6A2;', '<&lt;é🚢'],
    ['takes CDATA as written', ' <![CDATA[<b>&amp;</b>]]>!', ' <b>&amp;</b>!'],
    ['leaves comments out', 'a<!-- b -->c', 'ac'],
  ])('%s', (_, text, msgid) => {
    expect(msgids(builder(label(text)), 'a.ui')).toEqual([msgid]);
  });
});

describe('attributes', () => {
  test.each(['yes', 'True', 'YES', 't', '1'])('translatable="%s" marks any element', (value) => {
    expect(msgids(builder(`<col translatable="${value}">a</col>`), 'a.ui')).toEqual(['a']);
  });

  test.each([
    ['context', label('a', 'context="verb"'), { context: 'verb' }],
    ['comments', label('a', 'comments="one&#10;  two"'), { notes: ['one', 'two'] }],
    ['a comment above', `<!-- one -->\n${label('a')}`, { notes: ['one'] }],
    ['a tagged comment above', `<!-- Translators: one -->\n${label('a')}`, { notes: ['Translators: one'] }],
    ['comments, over a comment above', `<!-- one -->\n${label('a', 'comments="two"')}`, { notes: ['two'] }],
    ['a comment above another element', `<!-- one --><x/>\n${label('a')}`, { notes: [] }],
    ['a line after wide characters', `<x>🚢🚢🚢🚢🚢🚢</x>\n${label('a')}`, { line: 3 }],
  ])('%s', (_, body, message) => {
    expect(read(builder(body), 'a.ui').messages).toMatchObject([{ msgid: 'a', ...message }]);
  });

  test("the root's domain is that of every message", () => {
    const { messages } = read(`<interface domain="dock">${label('a')}</interface>`, 'a.ui');
    expect(messages).toMatchObject([{ msgid: 'a', domain: 'dock' }]);
  });
});

test.each([
  ['an unmarked element', builder('<a translatable="no">a</a><b translatable="False">b</b><c>c</c>')],
  ['empty text', builder(`<a translatable="yes"/>${label('')}${label('<![CDATA[]]>')}`)],
  ['markup in a comment', builder(`<!-- ${label('a')} -->`)],
  ['a file of Qt Designer', '<ui version="4.0"><string>translatable</string></ui>'],
])('%s gives no message and no warning', (_, source) => {
  expect(read(source, 'a.ui')).toEqual({ messages: [], diagnostics: [] });
});

test('potsmith-ignore skips an element, and is no note for the next', () => {
  const body = `<!-- potsmith-ignore -->\n${label('a')}\n${label('b')} <!-- potsmith-ignore -->\n${label('c')}`;
  expect(read(builder(body), 'a.ui').messages).toMatchObject([{ msgid: 'c', notes: [] }]);
});

describe('older formats', () => {
  test('libglade looks up a text with its context whole', () => {
    const source = `<glade-interface>${label('Menu|Open', 'context="yes"')}</glade-interface>`;
    const { messages } = read(source, 'a.glade');
    expect(messages.map(({ msgid, context }) => [msgid, context])).toEqual([['Menu|Open', undefined]]);
  });

  test('libglade has descriptions of actions', () => {
    const source = '<glade-interface><atkaction><description>a</description></atkaction></glade-interface>';
    expect(msgids(source, 'a.glade')).toEqual(['a']);
  });

  test('Glade 1 marks nothing, and goes by the name of the element', () => {
    const source = '<GTK-Interface><widget><name>a</name><label>b</label></widget></GTK-Interface>';
    expect(msgids(source, 'a.glade')).toEqual(['b']);
  });
});

test("a list item factory's template is read, with the lines of the file", () => {
  const template = `\n<?xml version="1.0"?>\n${builder(label('a &amp; b'))}\n`;
  const source = builder(`<property name="bytes">\n<![CDATA[${template}]]></property>`);
  expect(read(source, 'a.ui').messages).toMatchObject([{ msgid: 'a & b', line: 6 }]);
});

test.each([
  ['invalid-translatable', builder('<a translatable="maybe">a</a>')],
  ['markup-in-message', builder(label('a <b>c</b>'))],
  ['unknown-root', `<object>\n${label('a')}</object>`],
  ['unread-template', builder('<property name="bytes">&lt;a translatable="yes">a&lt;/a></property>')],
])('a message that is not extracted draws the warning %s', (code, source) => {
  expect(read(source, 'a.ui')).toMatchObject({
    messages: [],
    diagnostics: [{ severity: 'warning', code, line: 2 }],
  });
});
