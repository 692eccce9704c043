/** The folders of a project whose messages are looked up by key. */

import { posix } from 'node:path';
import { attempt } from '../../diagnostics/diagnostic';
import { findFolders } from '../../locales/finding/find';
import { sourceLocaleRootOf } from '../../locales/finding/source-locale';
import { settingsOf } from '../../options/settings';
import { UNRELATED } from '../../sources/frameworks';
import { isBelow } from '../../system/paths';
import type { Repo } from './repository';
import { relativePath } from './repository';

const SOURCE_FILE = /(?:^|[/._])en(?:[-_](?:US|GB))?(?:\/[^/]+)?\.(?:json|ya?ml)$/;

export function keyedFoldersIn(repo: Repo): string[] {
  const settings = settingsOf('stats', [{ options: {}, base: repo.root }], repo.root);
  const sources = repo.paths.filter((path) => SOURCE_FILE.test(path) && !UNRELATED.test(path));
  const roots = [...new Set(sources.map((path) => relativePath('.', sourceLocaleRootOf(`/${path}`))))].filter(
    (root) => root !== '.',
  );
  return roots
    .filter((root) => !roots.some((other) => other !== root && isBelow(other, root)))
    .filter((root) =>
      attempt(() => findFolders([posix.join(repo.root, root)], settings, []), [])?.some(
        ({ templates, isBilingual }) => !isBilingual && templates.length > 0,
      ),
    );
}
