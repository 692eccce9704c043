import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { clientOf, started } from '../support/editor';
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

/** What differs from run to run in the editor's answers. */
const UNSTEADY = ['stamp', 'commit', 'date'];

/** The editor's answer to each request, in turn. A body that is a text names a file to send. */
export async function answersTo(app, requests, installed = REPOSITORY) {
  const { lines } = await started(app, [
    join(installed, 'dist/bin/potsmith.js'),
    'edit',
    '--no-open',
    '--port',
    '0',
  ]);
  const { send } = clientOf(lines[0]);
  const answers = [];
  for (const { method, path, body } of requests) {
    const response = await send(path, method, typeof body === 'string' ? readFileSync(app.path(body)) : body);
    const text = await response.text();
    const steady = (key, value) =>
      UNSTEADY.includes(key) || (key === 'id' && path === '/status') ? undefined : value;
    answers.push({
      method,
      path,
      body,
      status: response.status,
      answer: /^[[{]/.test(text) ? JSON.parse(text, steady) : text,
    });
  }
  return answers;
}
