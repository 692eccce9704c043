import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { generateTree } from '../generate.mjs';
import { runOnce } from '../measure.mjs';
import { callsKeyword, copy, extract, inRepository, list, node } from './staging.mjs';

const tsGettextExtractor = (path) => ({
  command: node(
    inRepository('node_modules/ts-gettext-extractor/index.mjs'),
    '--output-folder',
    'peer',
    '--path',
    path,
    '--exclude',
    '/node_modules/',
  ),
  output: 'peer',
});

const SHORT_KEYWORDS = ['-k__', '-kn__:1,2', '-ks__', '-kN_'];
/** Prints the files that ruby-gettext stops at. */
const RUBY_TRIAL = 'ARGV.each { |file| GetText::Tools::XGetText.new.parse([file]) rescue puts file }';

/** Copies some files of a tree once, and ten times. */
function onceAndTenfold(root, names, folder) {
  copy(root, names, join(folder, 'tree'));
  for (let n = 0; n < 10; n++) copy(root, names, join(folder, `tenfold/${n}`));
}

export const LANGUAGES = {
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

  php({ php }, folder) {
    const root = php ?? generateTree(join(folder, 'generated'), 1500, ['php']);
    const names = list(root, '**/*.php');
    onceAndTenfold(root, names, folder);
    writeFileSync(join(folder, 'files.txt'), names.map((name) => `tree/${name}`).join('\n'));
    const keywords = ['-kt', '-ktt:1,2'];
    return {
      title: `PHP: ${names.length} files`,
      contenders: [
        {
          name: 'GNU xgettext',
          command: ['xgettext', '--from-code=UTF-8', ...keywords, '-ffiles.txt', '-ognu.pot'],
          output: 'gnu.pot',
        },
        { name: 'potsmith --no-cache', ...extract('a', 'tree', '--no-cache', ...keywords) },
        { name: 'potsmith, ten copies', ...extract('b', 'tenfold', '--no-cache', ...keywords) },
        { name: 'node -e 0', command: node('-e', '0') },
      ],
    };
  },

  django({ django }, folder) {
    const root = django ?? generateTree(join(folder, 'generated'), 800, ['py', 'html']);
    const names = list(root, '**/*.{py,html,txt}');
    onceAndTenfold(root, names, folder);
    mkdirSync(join(folder, 'tree/locale'), { recursive: true });
    const flags = ['--no-cache', '--language=.html=django', '--language=.txt=django'];
    return {
      title: `Django: ${names.length} files`,
      contenders: [
        {
          name: 'makemessages',
          cwd: 'tree',
          command: ['django-admin', 'makemessages', '-l', 'en_US', '-v0'],
          output: 'tree/locale',
        },
        { name: 'potsmith --no-cache', ...extract('a', 'tree', ...flags) },
        { name: 'potsmith, ten copies', ...extract('b', 'tenfold', ...flags) },
      ],
    };
  },
};
