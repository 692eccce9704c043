import { chmodSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bin, project, REPOSITORY } from '../support/project';

const ARGS = ['--output-folder', 'locale', '--no-cache'];

/** Permissions do not bind root, so a run as root gives up that rank once potsmith is loaded. */
function asOrdinaryUser(app) {
  app.spawn('chmod', ['a+rx', app.home]);
  const script = `const { main } = require(${JSON.stringify(`${REPOSITORY}/dist/cli.js`)});
    if (process.getuid() === 0) process.setuid(65534);
    main(${JSON.stringify(['extract', ...ARGS])});`;
  return app.spawn(process.execPath, ['-e', script]);
}

const withFiles =
  (files, ...args) =>
  (app) => {
    app.write(files);
    return app.extract(...args);
  };
const withArgs = (...args) => withFiles({}, ...args);

function withMode(name, mode) {
  return (app) => {
    chmodSync(app.path(name), mode);
    const result = asOrdinaryUser(app);
    chmodSync(app.path(name), 0o755);
    return result;
  };
}

function withBrokenLink(app) {
  symlinkSync('nowhere.js', app.path('b.js'));
  return app.extract();
}

/** A limit on file size fails a write part of the way through, as a full disk does. */
function withNoRoom(app) {
  app.write({ 'b.js': `__d('a', 'fits'); _('${'long '.repeat(9000)}')` });
  return app.spawn('sh', ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, bin('extract'), ...ARGS]);
}

test.each([
  ['a missing path', withArgs('src', '--path', 'srcc'), 'srcc: error: no such file or folder'],
  ['no source file', withArgs('locale'), 'error: no source file found'],
  ['an unreadable file', withMode('src/a.js', 0), 'src/a.js: error: cannot read: permission denied'],
  ['an unreadable folder', withMode('src', 0), 'src: error: cannot read: permission denied'],
  ['a broken link', withBrokenLink, 'b.js: error: cannot read: no such file'],
  [
    'a read-only output folder',
    withMode('locale', 0o555),
    'locale/default.pot: error: cannot write: permission denied',
  ],
  [
    'a file as the output folder',
    withArgs('--output-folder', 'src/a.js'),
    'src/a.js: error: cannot write: not a directory',
  ],
  ['a full disk', withNoRoom, 'locale/default.pot: error: cannot write: file too large'],
  ['an unclosed string', withFiles({ 'b.js': "\n_('a);" }), 'b.js:2:3: error: unterminated string'],
  [
    'a file over 32 MiB',
    withFiles({ 'b.js': ' '.repeat(2 ** 25 + 1) }),
    'b.js: error: the file is larger than the limit',
  ],
  ['20,000 brackets', withFiles({ 'b.js': `_(${'('.repeat(20_000)}` }), 'b.js:1:'],
  ['a domain with a path', withFiles({ 'b.js': "__d('../up', 'a')" }), 'b.js:1:1: error: the domain "../up"'],
  ['a default domain with a path', withArgs('--default-domain', 'a/b'), 'the domain "a/b"'],
  ['a bad keyword', withArgs('-k', 'tr:1c'), 'the keyword "tr:1c" has no position for the message'],
  ['an unknown flag', withArgs('--stirct'), 'did you mean --strict?'],
  ['a flag with no value', withArgs('--sort', '--check'), '--sort needs a value'],
  [
    'a bad choice',
    withArgs('--sort', 'date'),
    '--sort must be msgid, file, message, message-id or origin, not "date"',
  ],
  ['a bad number', withArgs('--jobs', '0'), '--jobs must be a whole number above 0'],
  ['an unknown language', withArgs('--language', '.x=rubby'), 'did you mean ruby?'],
  ['an unknown encoding', withArgs('--from-code', 'klingon'), '"klingon" is not a known encoding'],
  ['a header of two lines', withArgs('--package-name', 'a\nLanguage: de'), 'it is not one line'],
  ['a missing configuration', withArgs('--config', 'no.json'), 'no.json: error: cannot read'],
  [
    'broken JSON',
    withFiles({ 'potsmith.config.json': '{\n"a": 1,,\n}' }),
    'potsmith.config.json:2:8: error: not valid JSON',
  ],
  [
    'a script that throws',
    withFiles({ 'potsmith.config.mjs': 'throw new Error("no")' }),
    'potsmith.config.mjs: error: cannot load',
  ],
  ['an unknown key', withFiles({ 'potsmith.config.json': '{ "keywords": [] }' }), 'did you mean keyword?'],
  [
    'a key that no override has',
    withFiles({ 'potsmith.config.json': '{ "overrides": [{ "files": "a", "width": 9 }] }' }),
    '"width" cannot be set here',
  ],
  ['a warning under --strict', withFiles({ 'b.js': "_('a' + b)" }, '--strict'), 'b.js:1:1: error:'],
  ['a dynamic argument under --strict', withFiles({ 'b.js': '_(b)' }, '--strict'), 'b.js:1:1: error:'],
])('%s is a short error, and the old template stays whole', (_, provoke, said) => {
  const app = project({ 'src/a.js': "_('New')", 'locale/default.pot': 'old' });
  const { status, stderr } = provoke(app);
  expect(stderr).toContain(said);
  expect(stderr).not.toMatch(/^\s+at |\[internal\]/m);
  expect([status, app.read(), app.list('locale')]).toEqual([2, 'old', ['default.pot']]);
});

test('all errors are reported together, and --keep-going writes the rest', () => {
  const app = project({ 'a.js': "_('a", 'b.py': "_('b", 'c.js': "_('Fine')" });
  const { status, stderr } = app.extract('--keep-going');
  expect(stderr.match(/^\S+(?=:\d+: error)/gm)).toEqual(['a.js:1', 'b.py:1']);
  expect([status, app.msgids()]).toEqual([2, ['Fine']]);
});

test('the output folder is required', () => {
  expect(project({ 'a.js': '' }).run('extract', [])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--output-folder is required'),
  });
});
