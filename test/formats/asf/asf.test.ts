import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asf } from '../../../src/formats/asf';
import { AWKWARD_XML, created, leaf, textsIn } from '../../support/converting';
import { open } from '../../support/sheets';

const file = (content) =>
  `<!DOCTYPE asf SYSTEM "asf_1_0.dtd">\n<asf locale="de-AT">\n  <set name="dock">\n    ${content}\n  </set>\n</asf>`;
const str = (content) => `<str name="hello">${content}</str>`;

test.each([
  ['<val>To <dnt>Oban <param name="n"/></dnt></val>', 'To Oban %{n}'],
  ['<val>&copy; <b>x</b></val>', '© <b>x</b>'],
  ['<val>Exit</val><val plat="mac">Quit</val>', 'Exit'],
  ['<propset><prop><propkey>a</propkey><propvalue>b</propvalue></prop></propset><val> x </val>', ' x '],
])('%s reads as %j', (content, text) => {
  expect(textsIn(open(asf, file(str(content))))).toEqual([text]);
});

test('sets nest, a description is a note, and translate="no" still loads', () => {
  const read = open(asf, file('<str name="a" translate="no"><desc>A verb</desc><val>x</val></str>'));
  expect(read.locales).toEqual(['de-AT']);
  expect(read.leavesOf()).toMatchObject([{ path: ['dock', 'a'], text: 'x', notes: ['A verb'], line: 4 }]);
});

test('an edit keeps the variants, and adds to the set', () => {
  const variant = '<val plat="mac">&copy;</val>';
  const changes = [leaf(['dock', 'hello'], 'Hi %{first-name}'), leaf(['dock', 'bye'], 'y')];
  expect(
    open(asf, file(str(`<val>x</val>${variant}`)))
      .edit(changes)
      .toString(),
  ).toBe(
    file(
      `${str(`<val>Hi <param name="first-name"/></val>${variant}`)}\n    <str name="bye">\n      <val>y</val>\n    </str>`,
    ),
  );
});

test.each([
  [leaf('oars', 'x', { category: 'one' }), '"oars" is a plural'],
  [leaf('bell', '\x07'), '"bell" is left out'],
])('%j is a warning', (one, message) => {
  expect(created(asf, [one]).warnings).toEqual([expect.stringContaining(message)]);
});

test('any name and text that XML can hold survive', () => {
  fc.assert(
    fc.property(AWKWARD_XML, AWKWARD_XML, (name, text) => {
      const one = leaf(['dock', name], text);
      expect(open(asf, created(asf, [one]).bytes).leavesOf()).toMatchObject([one]);
    }),
  );
});
