import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { flagOf, OPTIONS } from '../../src/options/table';
import { project, REPOSITORY } from '../support/project';

const troubled = () => project({ 'a,b.js': "_('Fine'); _(name);\n\tx = _('50% of ' + n);\n" });
const ESCAPE = '\x1b[';

test('a warning shows its line and a remedy, and the run ends with a summary', () => {
  expect(
    troubled().extract().stderr,
  ).toBe(`a,b.js:2:6: warning: this message is built at run time, so it can never be translated [interpolated-message]
  2 | x = _('50% of ' + n);
    |     ^
  help: write it as one literal with a placeholder, and fill that in after translating
✔ 1 message from 1 file; wrote locale/default.pot; 1 warning, 1 dynamic argument
`);
});

test('a second plural names the first', () => {
  const app = project({ 'a.js': "__n('Oar', 'Oars', n)", 'b.js': "__n('Oar', 'Paddles', n)" });
  expect(app.extract().stderr).toMatch(/^b\.js:1:1: warning: .* "Oars" \(a\.js:1\).*\n {2}1 \| __n/);
  expect(app.entries()[0].plural).toBe('Oars');
});

test('--verbose lists dynamic arguments, and --quiet leaves only errors', () => {
  expect(troubled().extract('--verbose').stderr).toContain('a,b.js:1:12: note: the message is not a literal');
  expect(troubled().extract('--quiet').stderr).toBe('');
  expect(troubled().extract('--quiet', '--strict').stderr).toContain('error');
});

test('--reporter json gives one document', () => {
  expect(JSON.parse(troubled().extract('--reporter', 'json').stderr)).toMatchObject({
    status: 0,
    domains: [{ domain: 'default', messages: 1 }],
    written: ['locale/default.pot'],
    diagnostics: [{ severity: 'warning', code: 'interpolated-message', file: 'a,b.js', line: 2, column: 6 }],
  });
});

test('--reporter github gives annotations', () => {
  expect(troubled().extract('--reporter', 'github').stderr).toMatch(
    /^::warning file=a%2Cb\.js,line=2,col=6,title=interpolated-message::this .*%0Awrite .*\n✔/,
  );
});

test('a source line cannot drive the terminal, nor fill it', () => {
  const { stderr } = project({
    'a.js': `${'a;'.repeat(9000)}_('${ESCAPE}2J' + n);${'a;'.repeat(9000)}`,
  }).extract();
  expect(stderr).not.toContain(ESCAPE);
  expect(stderr.length).toBeLessThan(800);
});

describe('on a terminal', () => {
  /** Pretends to be one, with a clock that runs fast enough for any run to seem long. */
  function onTerminal(env) {
    const app = troubled();
    app.write({
      '../tty.cjs': `process.stderr.isTTY = true;
        require('node:fs').fstatSync = () => ({ isCharacterDevice: () => true });
        let now = 0;
        Date.now = () => (now += 1000);`,
    });
    return app.run('extract', ['--output-folder', 'locale'], {
      env: { TERM: 'xterm', NODE_OPTIONS: '--require ../tty.cjs', ...env },
    }).stderr;
  }

  test('there is colour, and progress that is wiped before the report', () => {
    expect(onTerminal({})).toContain(`100% of 1 file\r${ESCAPE}K${ESCAPE}1ma,b.js:2:6:`);
  });

  test('NO_COLOR is honoured', () =>
    expect(onTerminal({ NO_COLOR: '1' }).replaceAll(`${ESCAPE}K`, '')).not.toContain(ESCAPE));
});

test('--version and --help answer on standard output', () => {
  const app = project();
  expect([app.potsmith('--version').stdout, app.run('extract', ['-V']).stdout]).toEqual([
    `${version}\n`,
    `${version}\n`,
  ]);
  expect(app.run('extract', ['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/--output-folder DIR[\s\S]*Examples/),
  });
  expect(app.potsmith('--help').stdout).toContain('xgettext');
  expect(app.potsmith('extrct')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('did you mean extract?'),
  });
});

test("the manual has each of extract's flags", () => {
  const help = project().run('extract', ['--help']).stdout;
  const manual = readFileSync(`${REPOSITORY}/docs/command-line.md`, 'utf8');
  const flags = Object.keys(OPTIONS)
    .map(flagOf)
    .filter((flag) => new RegExp(`^  (-., )?${flag}\\b(?!-)`, 'm').test(help));
  expect(flags.length).toBeGreaterThan(30);
  expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
});

test('a report longer than a pipe holds arrives whole', () => {
  const app = project({ 'a.js': "_('a' + b);\n".repeat(5000) });
  expect(JSON.parse(app.extract('--reporter', 'json').stderr).diagnostics).toHaveLength(5000);
});

describe('annotations give paths from the top of the workspace', () => {
  const annotated = (app, env) =>
    app.run('extract', ['--output-folder', 'locale', '--reporter', 'github'], { cwd: app.path('web'), env })
      .stderr;
  const files = { 'web/a.js': "_('Row ' + n)" };

  test('as GitHub names it', () => {
    const app = project(files);
    expect(annotated(app, { GITHUB_WORKSPACE: app.home })).toContain('file=project/web/a.js,');
  });

  test('or else from the top of the repository', () => {
    const app = project(files);
    app.git('init');
    expect(annotated(app, { GITHUB_WORKSPACE: '' })).toContain('file=web/a.js,');
  });
});

test.each(['text', 'github', 'json'])(
  "no control character of a user's reaches the %s reporter",
  (reporter) => {
    const odd = '\x1b[2J\x07\x9b\r::error::';
    const app = project({
      [`a${odd}.js`]: `__n('${odd.replace('\r', '\\r')}', 'x', n); __n('${odd.replace('\r', '\\r')}', 'y', n)`,
    });
    const { stderr } = app.extract('--reporter', reporter);
    expect(stderr).toContain('plural-conflict');
    expect(stderr.replaceAll('\n', '')).not.toMatch(/\p{Control}/u);
  },
);
