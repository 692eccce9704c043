/** Lingui's own command, in each major. */
import { symlinkSync } from 'node:fs';
import { install, succeed } from './package';
import { project, REPOSITORY } from './project';

const OLDER = { 4: '4.14.1', 5: '5.9.5' };

function installed(...packages) {
  const folder = project({ 'package.json': '{}' });
  for (const one of packages) install(folder, one);
  return folder.path('node_modules');
}

/** Lingui 6 needs Node 22.19. */
function nodeFor6() {
  if (process.versions.node.localeCompare('22.19', 'en', { numeric: true }) >= 0) return process.execPath;
  const name = `node-${process.platform}-${process.arch}`;
  return `${installed(`${name}@22.19.0`)}/${name}/bin/node`;
}

/** Gives a project that major's packages, and returns a function that runs `lingui` in it. 6 is our own dependency. */
export function linguiIn(app, major) {
  const older = ['cli', 'macro'].map((name) => `@lingui/${name}@${OLDER[major]}`);
  symlinkSync(major < 6 ? installed(...older) : `${REPOSITORY}/node_modules`, app.path('node_modules'));
  const node = major < 6 ? process.execPath : nodeFor6();
  return (...args) => succeed(app, node, [app.path('node_modules/.bin/lingui'), ...args]);
}
