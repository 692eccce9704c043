import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project, REPOSITORY } from '../support/project';

const page = readFileSync(`${REPOSITORY}/docs/plugins.md`, 'utf8');
const [CONFIG, LIQUID] = [...page.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, block]) => block);

const THEME = `<h1>{{ 'Timetable' | t | upcase }}</h1>
{% comment %} {{ 'Old' | t }} {% endcomment %}{% raw %}{{ 'Shown' | t }}{% endraw %}
{% assign label = "Book" | translate %}{{ 'a' | append: 'b' | times: 2 }}
{% javascript %}
  // TRANSLATORS: a count.
  ngettext('Oar', 'Oars', n); _('Row ' + n);
{% endjavascript %}`;

const withPlugin = (code, files = {}) =>
  project({ 'potsmith.config.json': CONFIG, 'liquid.cjs': code, 'a.liquid': THEME, ...files });

test("the manual's plug-in reads Liquid, in under 40 lines", () => {
  const site = withPlugin(LIQUID);
  expect(site.extract().stderr).toMatch(/^a\.liquid:6:31: warning: .*\[interpolated-message\]/);
  expect(site.entries()).toMatchObject([
    { msgid: 'Book', references: ['../a.liquid:3'] },
    { msgid: 'Oar', plural: 'Oars', notes: ['TRANSLATORS: a count.'], references: ['../a.liquid:6'] },
    { msgid: 'Timetable', references: ['../a.liquid:1'] },
  ]);
  expect(LIQUID.split('\n').length).toBeLessThan(40);
});

test('it works on threads and on a commit, and a change to it is seen with a warm cache', () => {
  const site = withPlugin(
    LIQUID,
    Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`p/${n}.liquid`, `{{ 'Pier ${n}' | t }}`])),
  );
  site.extract('--jobs=1', '--no-cache');
  site.commit();
  for (const args of [['--jobs=2'], ['--ref=HEAD'], []])
    expect(site.extract('--check', ...args).status).toBe(0);
  site.write({ 'liquid.cjs': LIQUID.replace('t|translate', 't') });
  expect(site.extract('--check').stderr).toContain('- "Book"');
});

test('a package may be an ES module, and give every part of a message', () => {
  const site = project({
    'potsmith.config.json': '{ "plugins": "signs" }',
    'node_modules/signs/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/signs/index.js': `export default { name: 'signs', extensions: ['.sign'], read: (msgid) =>
      ({ messages: [{ msgid, offset: 0, plural: 'Piers', context: 'sign', domain: 'port', note: 'Short.' }] }) };`,
    'a.sign': 'Pier',
  });
  expect(site.extract().status).toBe(0);
  expect(site.entries('locale/port.pot')).toMatchObject([
    { msgid: 'Pier', plural: 'Piers', context: 'sign', notes: ['Short.'] },
  ]);
});

test.each([
  ["{ throw new Error('no luck') }", 'failed on this file: no luck'],
  ['null', 'returned something other than'],
  ['Promise.resolve({})', 'returned something other than'],
  ['({ message: [] })', 'returned the unknown key "message"'],
  ["({ messages: [{ msgid: 'a', offset: 1e6 }] })", 'returned a message that is not'],
  ["({ regions: [{ language: 'javascript', start: 2, end: 1 }] })", 'returned a region that is not'],
  ["({ regions: [{ language: 'cobol', start: 0, end: 1 }] })", 'cobol'],
])('a plug-in whose answer is %s is an error that names it and the file', (body, said) => {
  const site = withPlugin(`module.exports = { name: 'wet', extensions: ['.liquid'], read: () => ${body} };`);
  const { status, stderr } = site.extract();
  expect(stderr).toMatch(/^a\.liquid.*error: .*wet.*\[plugin\]/);
  expect([status, stderr.includes(said), site.has('locale')]).toEqual([2, true, false]);
});

test.each([
  ['module.exports = {}', 'is not one'],
  ['}', 'cannot be loaded'],
])('the module %s is refused', (code, said) => {
  expect(withPlugin(code).extract()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`liquid.cjs ${said}`),
  });
});
