import { mkdirSync, symlinkSync } from 'node:fs';
import { entry, header, po } from './catalogs';
import { project, REPOSITORY } from './project';

/** A project with potsmith installed, and a German and a French catalog. */
export function bundled(files) {
  const app = project({
    'l/de.po': po(entry('Oar', 'Ruder'), entry('__proto__', '</script>'), entry('Mast', 'Mist', '#, fuzzy')),
    'l/fr.po': header({ language: 'fr' }) + entry('Oar', 'Rame'),
    ...files,
  });
  mkdirSync(app.path('node_modules'));
  symlinkSync(REPOSITORY, app.path('node_modules/potsmith'));
  return app;
}
