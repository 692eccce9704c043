import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { project, REPOSITORY } from '../support/project';

/** A user's project as a release left it: in git, with one message added by the last commit. */
export function staged(release, installed = REPOSITORY) {
  const app = project({ '.gitignore': 'node_modules\n' });
  cpSync(join(release, 'project'), app.root, { recursive: true });
  mkdirSync(app.path('node_modules'));
  symlinkSync(installed, app.path('node_modules/potsmith'));
  for (const command of ['init', 'add .', 'reset app/steps.py', 'commit -m One', 'add .', 'commit -m Two'])
    app.git(...command.split(' '));
  const run = (line) => {
    const [name, ...args] = line.split(' ');
    return app.spawn(process.execPath, [join(installed, 'dist/bin', `${name}.js`), ...args]);
  };
  return { ...app, run };
}

/** Each file below a folder, with a character for each byte. */
export function contentsOf(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((one) => one.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name)).sort();
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'latin1')]));
}

/** What a command line did: its status, what it printed for programs, and the files that it put in `out`. */
export function outcomeOf(app, line) {
  const { status, stdout, stderr } = app.run(line);
  const printed = line.includes('--reporter json') ? stderr : stdout;
  return {
    status,
    printed: printed.startsWith('{') ? JSON.parse(printed) : printed,
    files: app.has('out') ? contentsOf(app.path('out')) : {},
  };
}
