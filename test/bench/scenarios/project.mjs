import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runOnce } from '../measure.mjs';
import { callsKeyword, copy, extract, inRepository, list, node, potsmith, SOURCES } from './staging.mjs';

export const PROJECT = {
  async project({ tree }, folder) {
    const names = list(tree, '**');
    const [work, clone, kept] = ['tree', 'clone', 'kept'].map((name) => join(folder, name));
    const git = (...args) =>
      execFileSync(
        'git',
        ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0', ...args],
        { cwd: work },
      );
    // git vouches for no file that is as new as its index, until a later command has looked at it.
    const settle = (cwd) => sleep(1100).then(() => git('-C', cwd, 'status', '--short'));
    const inTree = (cwd, ...args) => ({ cwd, command: potsmith(...args, '--cache-dir=../cache') });
    const write = { ...inTree('tree', 'extract', '--output-folder=pot'), output: 'tree/pot' };
    const check = (cwd) => inTree(cwd, 'extract', '--output-folder=pot', '--check');

    copy(tree, names, work);
    git('init', '--quiet');
    git('add', '--all', '--force');
    runOnce(write, folder);
    git('add', '--all');
    git('commit', '--quiet', '--message=All');
    git('clone', '--quiet', '.', clone);
    await Promise.all([settle(work), settle(clone)]);
    for (const more of [[], ['--pre-push']])
      runOnce({ cwd: 'tree', command: [...check('tree').command, ...more] }, folder);
    cpSync(join(folder, 'cache'), kept, { recursive: true });

    const edited = names.find((name) => name.endsWith('.js') && callsKeyword(tree, name)) ?? names[0];
    const edit = () => appendFileSync(join(work, edited), `\n__('New at ${performance.now()}');\n`);
    const restore = () => {
      git('checkout', '--quiet', '--', edited, 'pot');
      rmSync(join(folder, 'cache'), { recursive: true });
      cpSync(kept, join(folder, 'cache'), { recursive: true });
    };
    // The system may drop files from memory while the peer runs, and the disk's speed is not what is measured.
    const reread = () => {
      for (const name of names) readFileSync(join(work, name));
    };
    return {
      title: `The whole project in git: ${names.length} files, ${list(tree, SOURCES).length} of them sources`,
      contenders: [
        {
          name: 'gettext-extractor, front end only',
          command: node(inRepository('test/bench/gettext-extractor.cjs'), 'tree/**/*.{js,vue}', 'peer.pot'),
          output: 'peer.pot',
          before: () => [restore(), reread()],
        },
        {
          name: 'potsmith --no-cache',
          cwd: 'tree',
          command: potsmith('extract', '--output-folder=../cold', '--no-cache'),
          output: 'cold',
          before: reread,
        },
        { name: 'potsmith --check, warm', ...check('tree') },
        { name: 'potsmith --check in another clone', ...check('clone') },
        {
          name: 'potsmith --check --pre-push',
          cwd: 'tree',
          command: [...check('tree').command, '--pre-push'],
        },
        { name: 'potsmith diff after one edit', ...inTree('tree', 'diff'), before: edit },
        { name: 'potsmith, writing after one edit', ...write, before: edit },
        { name: 'git status', cwd: 'tree', command: ['git', 'status', '--short'] },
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
};
