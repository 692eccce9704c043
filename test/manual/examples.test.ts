/**
 * Runs the shell examples of README.md and of each page in docs/ against the built commands. A new page
 * needs no line here. Each page gets an empty git repository, in which its code blocks act in order:
 *
 * - `console`: each line after `$ ` is run, and must print exactly the lines under it, on standard output
 *   and standard error together. A line of only `…` stands for any lines. The command must fail if a line
 *   under it starts with `✖`, and succeed otherwise.
 * - `sh`: each line is run and must succeed. What it prints is not compared.
 * - A block with no language, or an indented one, is `console` if it starts with `$ `, and `sh` if it starts
 *   with a command. Put a synopsis, which is not meant to be typed, in a `text` block.
 * - A block after a paragraph that ends in "`src/a.js`:" is saved as that file.
 * - A `diff` block that starts with `--- src/a.js` is applied to that file. A line of `@@` parts its hunks.
 * - `<!-- Examples start in fixtures/harbour -->` fills the repository from that folder, and commits it.
 *   Any other set-up that readers need not see goes in blocks inside an HTML comment.
 *
 * The only commands that are not run are those of `NOT_RUN`, and the report lists each as skipped. The PATH
 * has only the package's commands, `PROGRAMS`, `node` and an `npx` that fetches nothing.
 */
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bin, project, REPOSITORY } from '../support/project';
import { PAGES, textOf } from './pages';

const NOT_RUN = [
  { pattern: /^(?:npm|npx vitest) /, reason: 'it installs packages, or works on a clone of this repository' },
  { pattern: /^(?:npx )?potsmith edit\b(?!.* --terminal)| --watch\b/, reason: 'it does not end' },
  { pattern: /^curl /, reason: 'it needs a server' },
];
const PROGRAMS = ['git', 'cat'];
const COMMANDS = Object.keys(JSON.parse(textOf('package.json')).bin);

/** Set-up for the pages that show none. A page that comes to show its own leaves this table. */
const IN_HARBOUR = { folder: 'fixtures/harbour' };
const SET_UPS = {
  'docs/languages/ttag.md': [IN_HARBOUR],
  'docs/languages/wordpress.md': [IN_HARBOUR],
  'docs/rails.md': [IN_HARBOUR, { file: 'db/schema.rb', text: 'create_table "tides" do |t|\nend\n' }],
};

const STARTS_WITH_COMMAND = new RegExp(
  `^(?:${[...COMMANDS, 'npm', 'npx', 'git', 'curl', 'node'].join('|')}) `,
);
const FENCED = /^(?<margin> *)```(?<language>\w*).*\n(?<fenced>[\s\S]*?)^ *```$/;
const INDENTED = /(?<=\n\n)(?<indented>(?: {4}.*\n)+)/;
const START = /^<!-- Examples start in (?<folder>\S+) -->$/;
const BLOCK = new RegExp([FENCED, INDENTED, START].map(({ source }) => source).join('|'), 'gm');
const FILE_NAME = /`([\w./-]*[./][\w-]+)`:\n\n$/;

/** What a page asks for, in order: `{ folder }`, `{ file, text }`, `{ patch }` or `{ command, shown? }`. */
function stepsOf(page) {
  return [...page.matchAll(BLOCK)].flatMap(({ groups, index }) => {
    const { folder, language, margin = '    ', fenced, indented } = groups;
    if (folder) return { folder };
    const text = (fenced ?? indented).replace(new RegExp(`^${margin}`, 'gm'), '');
    if (language === 'console' || (!language && text.startsWith('$ '))) return sessionOf(text);
    if (/^(?:sh|bash|shell)$/.test(language) || (!language && STARTS_WITH_COMMAND.test(text)))
      return commandsOf(text);
    if (language === 'diff' && text.startsWith('--- ')) return { patch: text };
    const [, file] = FILE_NAME.exec(page.slice(0, index)) ?? [];
    return file ? { file, text } : [];
  });
}

function sessionOf(text) {
  if (!text.startsWith('$ ')) throw new Error(`a console block must start with "$ ": ${text}`);
  return [...text.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command, shown]) => ({
    command,
    shown,
  }));
}

const commandsOf = (text) => (text.match(/^[^#\n](?:.*\\\n)*.*/gm) ?? []).map((command) => ({ command }));

const reasonNotToRun = ({ command = '' }) => NOT_RUN.find(({ pattern }) => pattern.test(command))?.reason;

/** Installs the package beside a project, and returns the environment in which its commands run. */
function install({ home }) {
  const folder = join(home, 'bin');
  mkdirSync(folder);
  const script = (name, body) => writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  for (const name of COMMANDS) script(name, `exec node '${bin(name)}' "$@"`);
  script('npx', 'while [ "${1#-}" != "$1" ]; do shift; done; exec "$@"');
  symlinkSync(process.execPath, join(folder, 'node'));
  for (const name of PROGRAMS) {
    const places = process.env.PATH.split(delimiter).map((place) => join(place, name));
    symlinkSync(places.find(existsSync), join(folder, name));
  }
  // Node looks for packages in the folders above the project too.
  mkdirSync(join(home, 'node_modules'));
  symlinkSync(REPOSITORY, join(home, 'node_modules/potsmith'));
  const settings = join(home, 'gitconfig');
  writeFileSync(settings, '[user]\nname = Test\nemail = test@example.com\n');
  return { PATH: folder, GIT_CONFIG_GLOBAL: settings, GIT_CONFIG_NOSYSTEM: '1' };
}

function applyPatch(site, patch) {
  const [, file, hunks] = /^--- (.*?)\n(.*)\n$/s.exec(patch);
  for (const hunk of hunks.split('\n@@\n')) {
    const linesWithout = (mark) =>
      hunk.split('\n').flatMap((line) => (line[0] === mark ? [] : line.slice(1)));
    const [before, after] = ['+', '-'].map((mark) => linesWithout(mark).join('\n'));
    if (!site.read(file).includes(before)) throw new Error(`${file} does not have ${before}`);
    site.write({ [file]: site.read(file).replace(before, () => after) });
  }
}

function matches(printed, shown) {
  const parts = shown.split(/^…\n/m).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('(?:.*\\n)*')}$`).test(printed);
}

/** Runs a page's steps. Returns each command that did not do as the page says, with what it did. */
function faultsOf(steps) {
  const site = project();
  const env = install(site);
  site.git('init', '--initial-branch=main');
  return steps.flatMap(({ folder, file, text, patch, command, shown }) => {
    if (folder) {
      // Running the example application leaves templates in its folder.
      const filter = (path) => !/harbour\/locale$/.test(path);
      cpSync(join(REPOSITORY, folder), site.root, { recursive: true, filter });
      site.commit();
    }
    if (file) site.write({ [file]: text });
    if (patch) applyPatch(site, patch);
    if (!command) return [];
    const { status, stdout } = site.spawn('/bin/sh', ['-c', `exec 2>&1\n${command}`], {
      env,
      timeout: 30_000,
    });
    const isAsShown = shown === undefined || matches(stdout, shown);
    const shouldFail = /^✖/m.test(shown ?? '');
    return isAsShown && shouldFail === (status !== 0) ? [] : `$ ${command}\n${stdout}(exit status ${status})`;
  });
}

const EXAMPLES = PAGES.map((page) => [page, stepsOf(textOf(page))]).filter(([, steps]) =>
  steps.some(({ command }) => command),
);

describe.each(EXAMPLES)('%s', (page, steps) => {
  const runnable = [...(SET_UPS[page] ?? []), ...steps].filter((step) => !reasonNotToRun(step));
  if (runnable.some(({ command }) => command))
    test('the examples go as the page says', () => expect(faultsOf(runnable).join('\n\n')).toBe(''));
  for (const step of steps.filter(reasonNotToRun)) test.skip(`${step.command}: ${reasonNotToRun(step)}`);
});

test('the README opens with a source file and the template that it gives', () => {
  const [source, , setup, sync, template] = stepsOf(textOf('README.md'));
  expect([source.file, setup.command, sync.command, template.shown]).toEqual([
    expect.stringMatching(/^src\//),
    expect.stringContaining('setup'),
    expect.stringContaining('sync'),
    expect.stringContaining('msgid'),
  ]);
});

test.each([
  ['other output', '```console\n$ echo a\nb\n```', 'echo a'],
  ['output that is not shown', '```console\n$ echo a\n```', 'echo a'],
  ['other output after …', '```console\n$ echo a; echo b\n…\na\n```', 'echo a'],
  ['a failure that is shown, and does not happen', '```console\n$ echo ✖\n✖\n```', 'exit status 0'],
  ['a failure in an indented block', 'Run:\n\n    potsmith extract\n', 'exit status 2'],
  ['a program that is not on the PATH', '```sh\nls\n```', 'exit status 127'],
])('the check finds %s', (_, page, fault) => {
  expect(faultsOf(stepsOf(page))).toEqual([expect.stringContaining(fault)]);
});
