import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project';

/** A project in which each file's one message is its own name. */
const named = (names, others = {}) =>
  project({ ...Object.fromEntries(names.map((name) => [name, `_('${name}');\n`])), ...others });

function filesRead(app, ...args) {
  expect(app.extract(...args)).toMatchObject({ status: 0 });
  return app.msgids();
}

describe('which files are read', () => {
  const TREE = [
    'a.js',
    '.hidden/b.JS',
    'src/c.ts',
    'src/c.test.ts',
    'src/[id].js',
    'src/gen/d.gen.js',
    'lib/e.rb',
    'node_modules/x/f.js',
    'g.txt',
  ];

  test.each([
    [[], ['.hidden/b.JS', 'a.js', 'lib/e.rb', 'src/[id].js', 'src/c.ts', 'src/gen/d.gen.js']],
    [
      ['--path', 'lib', '--path', 'a.js', 'lib'],
      ['a.js', 'lib/e.rb'],
    ],
    [
      ['src/[id].js', 'src/c.test.ts'],
      ['src/[id].js', 'src/c.test.ts'],
    ],
    [['{src,lib}/*.{ts,rb}'], ['lib/e.rb', 'src/c.ts']],
    [['*/gen'], ['src/gen/d.gen.js']],
    [['src', '!**/*.js'], ['src/c.ts']],
    [['--path', 'node_modules/x'], ['node_modules/x/f.js']],
    [
      ['src', '--exclude', '*.gen.js', './src/[id]'],
      ['src/c.test.ts', 'src/c.ts'],
    ],
    [['src', '--exclude=/gen/', '--exclude', '**/c.*'], ['src/[id].js']],
    [['**/*.test.ts', '--exclude'], ['src/c.test.ts']],
    [['g.txt', '--language', 'JavaScript'], ['g.txt']],
    [
      ['?.*', '--language', '.TXT=python'],
      ['a.js', 'g.txt'],
    ],
  ])('with %j', (args, expected) => expect(filesRead(named(TREE), ...args)).toEqual(expected));

  test('.gitignore files hide, from above and below, unless a file or folder is named', () => {
    const app = named(['app/a.js', 'app/b.min.js', 'app/keep/c.min.js', 'app/dist/d.js'], {
      '.gitignore': '*.min.js\r\ndist/\r\n',
      'app/keep/.gitignore': '!*.min.js\n',
    });
    expect(filesRead(app, 'app')).toEqual(['app/a.js', 'app/keep/c.min.js']);
    expect(filesRead(app, 'app/b.min.js', 'app/dist')).toEqual(['app/b.min.js', 'app/dist/d.js']);
    expect(filesRead(app, '--no-gitignore')).toHaveLength(4);
  });

  test('links are followed, but each folder is read once and a loop not at all', () => {
    const app = named(['src/a.js', 'common/b.js', 'outside.js']);
    symlinkSync('../common', app.path('src/common'));
    symlinkSync('../common', app.path('src/twice'));
    symlinkSync('..', app.path('src/up'));
    symlinkSync('../src', app.path('common/back'));
    symlinkSync('self.js', app.path('src/self.js'));
    filesRead(app, 'src');
    expect(app.entries().map(({ references }) => references)).toEqual([
      ['../src/common/b.js:1'],
      ['../src/a.js:1'],
    ]);
  });
});

test('files with no language draw one warning if they seem to hold messages', () => {
  const app = named(['a.js'], {
    'a.html': '<p>{{ _("One") }}</p>',
    'b.html': '<p translate>Two</p>',
    'c.html': '<p translate="no">a_(b)</p>',
  });
  const { status, stderr } = app.extract();
  expect(status).toBe(0);
  expect(stderr.match(/.*warning:.*/g)).toEqual([expect.stringMatching(/^a\.html:1:7: .* 1 more /)]);
  expect(stderr).toContain('--language .html=angularjs');
  expect(app.extract('--exclude', 'a.html', 'b.html').stderr).not.toContain('warning');
});

test('a glob that matches nothing is a warning', () => {
  expect(named(['a.js']).extract('a.js', 'srcc/**/*.js').stderr).toContain(
    'warning: no file matches srcc/**/*.js',
  );
});

test('a name in parentheses is a name in a glob too', () => {
  const app = project({
    'app/(shop)/a.js': "_('a')",
    'app/(shop)/(old)/b.js': "_('b')",
    'app/shop/c.js': "_('c')",
  });
  app.extract('app/(shop)/**/*.js', '--exclude', '**/(old)/**');
  expect(app.msgids()).toEqual(['a']);
});

test('a glob for an extension with no language draws a warning', () => {
  const app = project({ 'a.js': "_('a')", 'b.tpl': "{{ _('b') }}" });
  expect(app.extract('*.{js,tpl}').stderr).toMatch(/b\.tpl:1:4: warning: .*\[no-language\]/);
});
