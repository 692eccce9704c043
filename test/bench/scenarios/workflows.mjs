import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runOnce } from '../measure.mjs';
import { copy, extract, list, potsmith, SOURCES } from './staging.mjs';

export const WORKFLOWS = {
  setup({ tree }, folder) {
    copy(tree, list(tree, '**'), join(folder, 'tree'));
    if (list(tree, '**/*.pot').length === 0) runOnce(extract('tree/locale', 'tree', '--no-cache'), folder);
    return {
      title: 'Working out the configuration from a template',
      contenders: [
        { name: 'potsmith extract --no-cache', ...extract('out', 'tree', '--no-cache') },
        { name: 'potsmith setup', cwd: 'tree', command: potsmith('setup', '--dry-run') },
      ],
    };
  },

  projects({ tree }, folder) {
    const names = list(tree, SOURCES);
    for (let n = 0; n < 20; n++)
      copy(
        tree,
        names.slice((n * names.length) / 20, ((n + 1) * names.length) / 20),
        join(folder, `packages/${n}`),
      );
    writeFileSync(
      join(folder, 'many.json'),
      JSON.stringify({ projects: [{ root: 'packages/*', outputFolder: 'l10n' }] }),
    );
    return {
      title: `The same ${names.length} files, with no cache`,
      contenders: [
        { name: 'potsmith, one project', ...extract('out', 'packages', '--no-cache') },
        {
          name: 'potsmith, twenty projects',
          command: potsmith('extract', '--config=many.json', '--no-cache'),
        },
      ],
    };
  },
};
