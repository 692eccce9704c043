import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runOnce } from '../measure.mjs';
import { copy, inRepository, list, node, potsmith } from './staging.mjs';

const SOURCES = ['apps/remix/app', 'packages/ui', 'packages/lib', 'packages/email'];
const CATALOGS = 'packages/lib/translations';
const OURS = {
  preset: 'lingui',
  files: SOURCES,
  addLocation: 'file',
  defaultDomain: 'web',
  outputFolder: CATALOGS,
  templateName: 'en/{domain}.po',
  sourceLocale: 'en',
};

/** Documenso has Lingui 5. Its own `node_modules` serves if it is installed, and else our Lingui 6, which needs Node 22.19. */
export async function lingui({ documenso }, folder) {
  if (!documenso) return { title: 'Lingui', results: [{ name: 'Documenso', failure: 'give --documenso' }] };
  const names = list(documenso, `{${SOURCES.join(',')}}/**`);
  const locales = list(join(documenso, CATALOGS), '*/web.po').map(dirname);
  const modules = existsSync(join(documenso, 'node_modules/@lingui/cli'));
  const theirs = {
    sourceLocale: 'en',
    locales,
    catalogs: [{ path: `${CATALOGS}/{locale}/web`, include: SOURCES }],
  };
  for (const name of ['theirs', 'ours']) copy(documenso, ['package.json', ...names], join(folder, name));
  symlinkSync(
    modules ? join(documenso, 'node_modules') : inRepository('node_modules'),
    join(folder, 'theirs/node_modules'),
  );
  writeFileSync(
    join(folder, 'theirs/lingui.config.cjs'),
    `module.exports = { ...${JSON.stringify(theirs)}, format: require('@lingui/format-po').formatter({ lineNumbers: false }) };`,
  );
  writeFileSync(join(folder, 'ours/potsmith.config.json'), JSON.stringify(OURS));

  const ours = (...args) => ({ cwd: 'ours', command: potsmith(...args) });
  const git = (...args) => execFileSync('git', args, { cwd: join(folder, 'ours') });
  git('init', '--quiet');
  git('add', '--all');
  // git vouches for no file that is as new as its index, until a later command has looked at it.
  await sleep(1100);
  git('status', '--short');
  runOnce(ours('sync', '--cache-dir=../cache'), folder);
  const added = join(folder, 'changing', SOURCES[0], 'added.ts');
  cpSync(join(folder, 'ours'), join(folder, 'changing'), { recursive: true });
  return {
    title: `Documenso with Lingui: ${names.length} files, ${locales.length} locales`,
    contenders: [
      { name: 'lingui extract', cwd: 'theirs', command: node('node_modules/.bin/lingui', 'extract') },
      { name: 'potsmith sync --no-cache', ...ours('sync', '--no-cache') },
      {
        name: 'potsmith, so with a new message',
        ...ours('sync', '--no-cache'),
        cwd: 'changing',
        before: () =>
          writeFileSync(added, `import { t } from '@lingui/core/macro';\nt\`New at ${Date.now()}\`;\n`),
      },
      { name: 'potsmith extract --check, warm', ...ours('extract', '--check', '--cache-dir=../cache') },
    ],
  };
}
