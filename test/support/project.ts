import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { readPo } from '../../src/formats/po/read';

export const REPOSITORY = resolve(__dirname, '../..');

/** The built script of one of the package's commands. */
export const bin = (name) => join(REPOSITORY, 'dist/bin', `${name}.js`);

/** A temporary folder with these files, which goes when the test ends. Commands run in it. */
export function project(files = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'potsmith-')));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  const root = join(home, 'project');
  mkdirSync(root);
  const { FORCE_COLOR, NO_COLOR, ...inherited } = process.env;
  const env = { ...inherited, XDG_CACHE_HOME: join(home, 'cache') };
  const path = (name) => join(root, name);

  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    }
  };
  /** Runs any program. Returns its `status`, `stdout` and `stderr`. */
  const spawn = (program, args, options = {}) => {
    const settings = {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      ...options,
      env: { ...env, ...options.env },
    };
    const result = spawnSync(program, args, settings);
    if (result.error) throw new Error(`cannot run ${program}: ${result.error.message}`);
    return result;
  };
  const run = (name, args, options = {}) => spawn(process.execPath, [bin(name), ...args], options);
  /** The entries of a PO file, without its header. */
  const entries = (name = 'locale/default.pot') =>
    readPo(readFileSync(path(name)), name).entries.filter(
      ({ msgid, context }) => msgid !== '' || context !== undefined,
    );

  const git = (...args) =>
    spawn('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args]);
  /** Commits all there is, in a new repository if there is none. */
  const commit = (subject = 'Work', ...more) => {
    if (!existsSync(path('.git'))) git('init', '--initial-branch=main');
    git('add', '--all');
    git('commit', '--allow-empty', '--message', subject, ...more);
  };

  write(files);
  return {
    home,
    root,
    env,
    path,
    write,
    spawn,
    run,
    entries,
    potsmith: (...args) => run('potsmith', args),
    /** Runs `extract --output-folder locale` with more arguments. */
    extract: (...args) => run('extract', ['--output-folder', 'locale', ...args]),
    msgids: (name?) => entries(name).map(({ msgid }) => msgid),
    read: (name = 'locale/default.pot') => readFileSync(path(name), 'utf8'),
    has: (name) => existsSync(path(name)),
    list: (name) => readdirSync(path(name)).sort(),
    git,
    commit,
  };
}

/** Puts the example application in a project, without the templates that running it leaves behind. */
export function copyExample({ root }) {
  cpSync(join(REPOSITORY, 'fixtures/harbour'), root, {
    recursive: true,
    filter: (path) => !path.endsWith('.pot'),
  });
}
