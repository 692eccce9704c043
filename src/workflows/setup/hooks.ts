/** Adds the merge driver, and the pre-push check through the project's hook manager if it has one. */

import { existsSync, realpathSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { repositoryAround } from '../../system/git/repository';
import { git } from '../../system/git/run';
import { pathFrom, slashed } from '../../system/paths';
import { currentBytes } from '../../system/read';
import type { Proposal } from './files';
import type { Repo } from './repository';

const LEFTHOOK = 'pre-push:\n  scripts:\n    potsmith.sh:\n      runner: sh\n      use_stdin: true\n';

/** `keepsTemplates` says that there are templates to check in a commit. Otherwise the working tree's translations are checked. */
export async function proposeHooks(
  repo: Repo,
  keepsTemplates: boolean,
  { outputs, notes, steps }: Proposal,
): Promise<void> {
  const repository = repositoryAround(slashed(realpathSync.native(repo.root)));
  if (!repository) return void notes.push('This is not a git repository, so no hook is added.');
  const { top } = repository;
  const folder = pathFrom(top, realpathSync.native(repo.root));
  const command = `npx --no -- potsmith ${keepsTemplates ? 'extract --check --pre-push' : 'sync --check'}`;
  const line = folder === '.' ? command : `(cd ${shellWord(folder)} && ${command})`;
  const fileAt = (path: string) => ({ path, name: pathFrom(repo.root, path), was: currentBytes(path, path) });
  const script = (path: string) => {
    const file = fileAt(path);
    if (!file.was) outputs.push({ ...file, content: `#!/bin/sh\n${line}\n`, isExecutable: true });
    else if (!file.was.includes('potsmith'))
      notes.push(`${file.name} stays as it is. Add this to its start: ${line} || exit`);
  };

  const attributes = fileAt(join(repo.root, '.gitattributes'));
  const had = attributes.was?.toString('latin1') ?? '';
  const added = ['*.po', '*.pot'].filter(
    (glob) => !had.split('\n').some((one) => one.split(/\s/)[0] === glob && /\smerge=/.test(one)),
  );
  const newline = had.includes('\r\n') ? '\r\n' : '\n';
  const lines = added.map((glob) => `${glob} merge=potsmith${newline}`).join('');
  if (lines)
    outputs.push({
      ...attributes,
      content: Buffer.from(had.replace(/(?<=[^\n])$/, newline) + lines, 'latin1'),
    });
  steps.push(() => git(repository, ['config', 'merge.potsmith.driver', driverIn(folder)]));
  notes.push(
    'Git merges catalogs through potsmith in this clone. Each other clone needs: npx potsmith setup --hooks',
  );

  const lefthook = ['lefthook.yml', '.lefthook.yml', 'lefthook.yaml', '.lefthook.yaml']
    .map((name) => fileAt(join(top, name)))
    .find(({ was }) => was);
  if (existsSync(join(top, '.husky'))) script(join(top, '.husky/pre-push'));
  else if (!lefthook)
    script(resolve(top, (await git(repository, ['rev-parse', '--git-path', 'hooks/pre-push'])).trim()));
  else {
    const text = String(lefthook.was);
    script(join(top, '.lefthook/pre-push/potsmith.sh'));
    if (!/^["']?pre-push/m.test(text))
      outputs.push({ ...lefthook, content: `${text.replace(/(?<=[^\n])$/, '\n')}${LEFTHOOK}` });
    else if (!text.includes('potsmith.sh'))
      notes.push(`${lefthook.name} stays as it is. Add this to it:\n${LEFTHOOK}`);
    notes.push('Run "lefthook install" to turn the hook on.');
  }
}

const shellWord = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

/** Git takes a driver that cannot start for a conflict, and then shows our side alone. So this one falls back on git's own. */
function driverIn(folder: string): string {
  const folders = [...new Set([posix.join(folder, 'node_modules/.bin'), 'node_modules/.bin'])];
  const path = shellWord(folders.join(':')).replaceAll('%', '%%');
  return `PATH=${path}:"$PATH"; if command -v potsmith >/dev/null; then potsmith merge-driver %O %A %B %P; else git merge-file %A %O %B; fi`;
}
