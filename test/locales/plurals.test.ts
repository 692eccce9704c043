import { expect, test } from 'vitest';
import { converting } from '../support/converting';

const po = (locale, rule, ...forms) =>
  `msgid ""\nmsgstr "Language: ${locale}\\nContent-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=${forms.length}; plural=${rule};\\n"\n\n` +
  `msgctxt "oar"\nmsgid "One"\nmsgid_plural "Many"\n${forms.map((text, form) => `msgstr[${form}] "${text}"\n`).join('')}`;
const SLAVIC = 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2';

test.each([
  ['tr', 'n > 1', ['A', 'B'], { one: 'A', other: 'B' }, 0],
  ['ja', 'n != 1', ['A', 'B'], { other: 'B' }, 1],
  ['ja', 'n != 1', ['A', 'A'], { other: 'A' }, 0],
  ['he', 'n != 1', ['A', 'B'], { one: 'A', two: 'B', other: 'B' }, 0],
  ['fr', 'n != 1', ['A', 'B'], { one: 'A', many: 'B', other: 'B' }, 0],
  ['ru', SLAVIC, ['A', 'B', 'C'], { one: 'A', few: 'B', many: 'C', other: 'C' }, 0],
  ['tr', '0', ['A'], { one: 'A', other: 'A' }, 0],
])('%s with the rule %s gives i18next each category', async (locale, rule, forms, wanted, warningCount) => {
  const { converted } = converting({ 'in.po': po(locale, rule, ...forms) });
  const { text, warnings } = await converted('in.po', 'out.json');
  expect(JSON.parse(text)).toEqual(
    Object.fromEntries(Object.entries(wanted).map(([name, one]) => [`oar_${name}`, one])),
  );
  expect(warnings).toHaveLength(warningCount);
});

test('a category that was written from a form follows it, until it has a wording of its own', async () => {
  const site = converting({
    'in.po': po('he', 'n != 1', 'A', 'C'),
    'a.json': '{"oar_one":"A","oar_two":"B","oar_other":"B"}',
    'b.json': '{"oar_one":"A","oar_two":"Two","oar_other":"B"}',
  });
  expect(JSON.parse((await site.converted('in.po', 'a.json')).text).oar_two).toBe('C');
  expect(JSON.parse((await site.converted('in.po', 'b.json')).text).oar_two).toBe('Two');
});

test('a begun plural waits, unless the file that it comes from had it so', async () => {
  const site = converting({
    'in.po': po('de', 'n != 1', 'A', ''),
    'c/en.yml': 'en:\n  oar:\n    one: One\n    other: Many\n',
    'c/de.yml': 'de:\n  oar:\n    one: A\n',
  });
  expect(await site.converted('in.po', 'a/de.yml')).toMatchObject({
    text: 'de: {}\n',
    warnings: [expect.stringContaining('not written until')],
  });
  await site.converted('c/de.yml', 'de.po');
  expect((await site.converted('de.po', 'b/de.yml')).text).toBe(site.read('c/de.yml'));
});
