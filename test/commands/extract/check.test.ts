import { expect, test } from 'vitest';
import { project } from '../../support/project';

function extracted(source = "_('Kept');\n_('Gone');\n_('Oar');\n") {
  const app = project({ 'a.js': source });
  app.extract();
  return app;
}

test('--check lists what differs and what to run, and writes nothing', () => {
  const app = extracted();
  const before = app.read();
  expect(app.extract('--check').status).toBe(0);
  app.write({ 'a.js': "\n_('Kept');\n__n('Oar', 'Oars', n);\n__p('dock', 'New');\n" });
  const { status, stderr } = app.extract('--check', '*.js');
  expect(status).toBe(1);
  expect(
    stderr,
  ).toBe(`locale/default.pot: error: the file is out of date: 1 added, 1 removed, 2 changed [outdated]
  + "New" (context "dock")  ../a.js:4
  - "Gone"  ../a.js:2
  ~ "Oar"  (plural)
  ~ "Kept"  (references)
  help: run npx potsmith extract --output-folder locale '*.js'
✖ 3 messages from 1 file; out of date
`);
  expect(app.read()).toBe(before);
});

test.each([[[]], [['--sort', 'file']]])(
  '--ignore-references lets moved lines pass, and nothing else, with %j',
  (args) => {
    const app = project({ 'a.js': "_('a');\n_('b');" });
    app.extract(...args);
    app.write({ 'a.js': "\n_('b');\n_('a');" });
    const status = (...more) => app.extract('--check', ...args, ...more).status;
    expect([
      status(),
      status('--ignore-references'),
      status('--ignore-references', '--package-name=x'),
    ]).toEqual([1, 0, 1]);
    app.write({ 'a.js': "/* noted */ _('b');\n_('a');" });
    expect(status('--ignore-references')).toBe(1);
  },
);

test.each([
  ['CRLF from a checkout', (text) => text.replaceAll('\n', '\r\n'), 0, 'up to date'],
  ['conflict marks', (text) => `${text}\n<<<<<<< ours\n`, 1, 'damaged'],
  ['a repeated entry', (text) => `${text}\n${text.split('\n\n').at(-1)}`, 1, 'out of date'],
])('a template with %s', (_, change, status, said) => {
  const app = extracted();
  app.write({ 'locale/default.pot': change(app.read()) });
  expect(app.extract('--check')).toMatchObject({ status, stderr: expect.stringContaining(said) });
});

test('a missing template fails the check, and no folder is made', () => {
  const app = project({ 'a.js': "_('a')" });
  expect(app.extract('--check')).toMatchObject({ status: 1, stderr: expect.stringContaining('+ "a"') });
  expect(app.list('.')).toEqual(['a.js']);
});

test('in a large template, --check finds just the messages that differ', () => {
  const lines = Array.from({ length: 3000 }, (_, index) => `_('Message ${index}');`);
  const app = extracted(lines.join('\n'));
  app.write({
    'a.js': lines.with(0, '').with(1500, "_('Message 15 bis');").with(999, "_('Zero');").join('\n'),
  });
  expect(app.extract('--check').stderr.match(/^ {2}[-+~] ".*"/gm)).toEqual([
    '  + "Message 15 bis"',
    '  + "Zero"',
    '  - "Message 0"',
    '  - "Message 1500"',
    '  - "Message 999"',
  ]);
});

test.each([
  ['a list stands before the flag', {}, ['--exclude', 'old', '--check', 'src']],
  ['the configuration asks for the check', { check: true }, ['src', '--exclude', 'old']],
])('the command that it prints mends the template when %s', (_, config, args) => {
  const app = project({
    'src/a.js': "_('a')",
    'src/old.js': "_('b')",
    'potsmith.config.json': JSON.stringify(config),
  });
  const [, command] = /run npx potsmith (.*)/.exec(app.extract(...args).stderr);
  app.potsmith(...command.split(' '));
  expect([app.msgids(), app.extract(...args).status]).toEqual([['a'], 0]);
});
