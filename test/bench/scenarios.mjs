import { spawnSync } from 'node:child_process';
import { appendFileSync, copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import glob from 'fast-glob';
import { runOnce } from './measure.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const node = (...args) => [process.execPath, ...args];
const potsmith = (...args) => node(here('../../dist/bin/potsmith.js'), ...args);
const extract = (output, ...args) => ({
  command: potsmith('extract', '--output-folder', output, '--exclude=/node_modules/', ...args),
  output,
});
const tsGettextExtractor = (path) => ({
  command: node(
    here('../../node_modules/ts-gettext-extractor/index.mjs'),
    '--output-folder',
    'peer',
    '--path',
    path,
    '--exclude',
    '/node_modules/',
  ),
  output: 'peer',
});

const SOURCES = '**/*.{js,jsx,mjs,cjs,ts,tsx,vue,hbs,njk,swig,ejs,rb,rake,rabl,jbuilder,builder,erb,haml,py}';
const SHORT_KEYWORDS = ['-k__', '-kn__:1,2', '-ks__', '-kN_'];
const LOCALES = 'de da es fi hu it nb nl nn pt sv tr'.split(' ');
/** Prints the files that ruby-gettext stops at. */
const RUBY_TRIAL = 'ARGV.each { |file| GetText::Tools::XGetText.new.parse([file]) rescue puts file }';
/** The cache takes no file that has only just been written. */
const SETTLE_MS = 2100;

const list = (root, pattern) => glob.sync(pattern, { cwd: root, ignore: ['**/node_modules/**'] }).sort();
const callsKeyword = (root, name) => readFileSync(join(root, name), 'utf8').includes('_(');

/** The tree that was given is never touched: every scenario works on copies. */
function copy(root, names, to, rename = (name) => name) {
  mkdirSync(to, { recursive: true });
  for (const name of names) {
    mkdirSync(dirname(join(to, name)), { recursive: true });
    copyFileSync(join(root, name), join(to, rename(name)));
  }
}

/** Each scenario prepares its folder, and returns a title and the contenders. */
export const SCENARIOS = {
  async project({ tree }, folder) {
    const names = list(tree, SOURCES);
    copy(tree, names, join(folder, 'tree'));
    const cached = extract('warm', 'tree', '--cache-dir', 'cache');
    const edited = names.find((name) => name.endsWith('.js') && callsKeyword(tree, name)) ?? names[0];
    const restore = () => copyFileSync(join(tree, edited), join(folder, 'tree', edited));
    await sleep(SETTLE_MS);
    runOnce(cached, folder);
    const edit = () => appendFileSync(join(folder, 'tree', edited), "\n__('A message that is new');\n");
    return {
      title: `The whole project: ${names.length} files`,
      contenders: [
        {
          name: 'gettext-extractor, front end only',
          command: node(here('gettext-extractor.cjs'), 'tree/**/*.{js,vue}', 'peer.pot'),
          output: 'peer.pot',
          before: restore,
        },
        { name: 'potsmith --no-cache', ...extract('cold', 'tree', '--no-cache') },
        { name: 'potsmith, warm', ...cached },
        {
          name: 'potsmith --check after one edit',
          command: [...cached.command, '--check'],
          before: edit,
          status: 1,
        },
      ],
    };
  },

  javascript({ javascript: root }, folder) {
    // ts-gettext-extractor reads JSX only from .jsx files, and stops at a call with too few arguments.
    const asJsx = (name) => name.replace(/\.js$/, '.jsx');
    const crashes = (names) => {
      const trial = `trial/${names.length}-${basename(names[0])}-${Math.random()}`;
      copy(root, names, join(folder, trial), asJsx);
      if (!runOnce(tsGettextExtractor(trial), folder).failure) return [];
      const half = Math.ceil(names.length / 2);
      return names.length === 1 ? names : [...crashes(names.slice(0, half)), ...crashes(names.slice(half))];
    };
    const all = list(root, '**/*.{js,jsx}');
    const leftOut = crashes(all);
    const names = all.filter((name) => !leftOut.includes(name));
    for (let n = 0; n < 10; n++) copy(root, names, join(folder, `tree/${n}`), asJsx);
    writeFileSync(join(folder, 'files.txt'), list(folder, 'tree/**/*.jsx').join('\n'));
    return {
      title: `Ten copies of the JavaScript: ${names.length * 10} files (${leftOut.length} of the originals left out)`,
      contenders: [
        { name: 'potsmith --no-cache', ...extract('ours', 'tree', '--no-cache') },
        {
          name: 'GNU xgettext',
          command: [
            'xgettext',
            '-LJavaScript',
            '--from-code=UTF-8',
            ...SHORT_KEYWORDS,
            '-ffiles.txt',
            '-ognu.pot',
          ],
          output: 'gnu.pot',
        },
        { name: 'ts-gettext-extractor', ...tsGettextExtractor('tree') },
      ],
    };
  },

  ruby({ tree }, folder) {
    const all = list(tree, '**/*.{rb,erb}');
    const trial = [
      '-rgettext/tools/xgettext',
      '-e',
      RUBY_TRIAL,
      ...all.filter((name) => callsKeyword(tree, name)),
    ];
    const leftOut = spawnSync('ruby', trial, { cwd: tree, encoding: 'utf8' }).stdout?.match(/.+/g) ?? [];
    const names = all.filter((name) => !leftOut.includes(name));
    copy(tree, names, join(folder, 'tree'));
    const calling = names.filter((name) => callsKeyword(tree, name));
    copy(tree, calling, join(folder, 'calling'));
    return {
      title: `Ruby and ERB: ${names.length} files, of which ${calling.length} hold "_(" (${leftOut.length} more left out)`,
      contenders: [
        {
          name: 'ruby-gettext, those that hold "_("',
          command: ['rxgettext', '--output', 'peer.pot', ...calling.map((name) => `calling/${name}`)],
          output: 'peer.pot',
        },
        { name: 'potsmith, the same files', ...extract('some', 'calling', '--no-cache') },
        { name: 'potsmith, all the files', ...extract('all', 'tree', '--no-cache') },
      ],
    };
  },

  small({ tree }, folder) {
    const sample = (pattern) => {
      const names = list(tree, pattern).filter((name) => callsKeyword(tree, name));
      return names.filter((_, index) => index % Math.ceil(names.length / 21) === 0).slice(0, 20);
    };
    copy(tree, sample('**/*.js'), join(folder, 'scripts'));
    copy(tree, sample(SOURCES), join(folder, 'mixed'));
    return {
      title: 'Twenty files, each with messages',
      contenders: [
        { name: 'node -e 0', command: node('-e', '0') },
        { name: 'potsmith --no-cache, JavaScript', ...extract('a', 'scripts', '--no-cache') },
        { name: 'potsmith --no-cache, all languages', ...extract('b', 'mixed', '--no-cache') },
        { name: 'potsmith, all languages', ...extract('c', 'mixed', '--cache-dir', 'cache') },
      ],
    };
  },

  scale({ tree }, folder) {
    const names = list(tree, SOURCES);
    copy(
      tree,
      names.filter((_, index) => index % 10 === 0),
      join(folder, 'tenth'),
    );
    copy(tree, names, join(folder, 'tree'));
    for (let n = 0; n < 10; n++)
      cpSync(join(folder, 'tenth'), join(folder, `tenfold/${n}`), { recursive: true });
    return {
      title: 'Ten times the input',
      contenders: [
        { name: 'potsmith, every tenth file', ...extract('a', 'tenth', '--no-cache') },
        { name: 'potsmith, ten copies of those', ...extract('b', 'tenfold', '--no-cache') },
        { name: 'potsmith, every file', ...extract('c', 'tree', '--no-cache') },
      ],
    };
  },

  merge({ tree, catalog, template }, folder) {
    mkdirSync(folder, { recursive: true });
    if (!template) runOnce(extract('made', tree, '--no-cache', '--keep-going'), folder);
    const pot = readFileSync(template ?? join(folder, 'made/default.pot'), 'utf8');
    const po = catalog ? readFileSync(catalog) : translated(pot);
    const place = (name, localeCount) => () => {
      for (let n = 0; n < localeCount; n++) {
        mkdirSync(join(folder, name, LOCALES[n]), { recursive: true });
        writeFileSync(join(folder, name, LOCALES[n], 'app.po'), po);
      }
      writeFileSync(join(folder, name, 'app.pot'), pot);
    };
    const ours = (name, localeCount) => ({
      command: potsmith('merge', name),
      before: place(name, localeCount),
      output: `${name}/de`,
    });
    return {
      title: `Merging a catalog of ${(po.length / 2 ** 20).toFixed(1)} MB`,
      contenders: [
        {
          name: 'msgmerge',
          command: ['msgmerge', '--quiet', '--previous', '-ognu.po', 'gnu/de/app.po', 'gnu/app.pot'],
          before: place('gnu', 1),
          output: 'gnu.po',
        },
        { name: 'potsmith merge', ...ours('one', 1) },
        { name: 'potsmith merge, 4 locales', ...ours('some', 4) },
        { name: 'potsmith merge, 12 locales', ...ours('many', 12) },
      ],
    };
  },
};

/** A translation of a template's one-line messages, in which every tenth was made for an older wording. */
function translated(template) {
  let count = 0;
  return template.replace(
    /^msgid "(.+)"\nmsgstr ""$/gm,
    (_, text) => `msgid "${text}${++count % 10 ? '' : ' (old)'}"\nmsgstr "» ${text}"`,
  );
}
