import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { project, REPOSITORY } from '../support/project';

const PEER = `${REPOSITORY}/node_modules/ts-gettext-extractor/index.mjs`;

const calls = (prefix, [plain, n, p, np, d, dn, dp, dnp]) => `
${plain}('${prefix} plain "quoted"');
x = /* a note */ ${n}('${prefix} one', '${prefix} many', n);
i18n.${p}('context', '${prefix} in context');
${np}('context', '${prefix} one', '${prefix} many in context', n);
${d}('mail', \`${prefix} two
lines\`);
${dn}('mail', '${prefix} letter', '${prefix} letters', n);
${dp}(
  'shop', 'context', '${prefix} basket');
${dnp}('shop', 'context', '${prefix} box', '${prefix} boxes', n);`;

const FILES = {
  'src/short.ts': calls('short', ['__', '__n', '__p', '__np', '__d', '__dn', '__dp', '__dnp']),
  'src/long.js': calls('long', [
    'gettext',
    'ngettext',
    'pgettext',
    'npgettext',
    'dgettext',
    'dngettext',
    'dpgettext',
    'dnpgettext',
  ]),
  'src/view.tsx': "export const V = () => <p title={__('Shared')}>{__`Tagged`}</p>;",
  'src/old/view.jsx': "\nexport const V = () => <p>{__('Shared')}</p>;",
  'src/view.test.ts': "__('In a test');",
  'node_modules/x/index.js': "__('In a dependency');",
};

/** References are compared by where they lead, as the peer writes `.././src/a.ts` for `../src/a.ts`. */
function messagesIn(app, folder, base = folder) {
  const describe = ({ msgid, context, plural, notes, references }) =>
    JSON.stringify([
      context,
      msgid,
      plural,
      notes,
      references.map((reference) => posix.join(base, reference)).sort(),
    ]);
  return Object.fromEntries(
    app.list(folder).map((name) => [name, app.entries(`${folder}/${name}`).map(describe).sort()]),
  );
}

test.each([
  [[]],
  [['--path', 'src']],
  [['--path', 'src/short.ts', '--default-domain', 'app']],
  [['--references-relative-to', 'src']],
  [['--exclude', '/old/', '/node_modules/', 'long.']],
])('the same command line gives the same messages, domains and references: %j', (args) => {
  const app = project(FILES);
  expect(app.spawn(process.execPath, [PEER, '--output-folder', 'theirs', ...args]).status).toBe(0);
  expect(app.run('extract', ['--output-folder', 'ours', ...args]).status).toBe(0);
  expect(app.list('ours')).toHaveLength(3);
  const base = args[0] === '--references-relative-to' ? args[1] : undefined;
  expect(messagesIn(app, 'ours', base)).toEqual(messagesIn(app, 'theirs', base));
});
