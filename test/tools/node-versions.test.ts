/** The packed tarball, under the oldest release of each Node that `engines` names. */
import { expect, test } from 'vitest';
import { generateTree } from '../bench/generate.mjs';
import { clientOf, started } from '../support/editor';
import { install, succeed, tarball } from '../support/package';
import { copyExample, project } from '../support/project';

const VERSIONS = ['20.19.0', '22.13.0', '24.0.0'];

const COMMANDS = [
  'extract --jobs 2',
  'extract --check',
  'init --locale fr',
  'merge',
  'lint',
  'stats',
  'compile --output-folder shipped',
  'diff',
  'convert locale/fr/default.po fr.xlsx',
  'convert fr.xlsx fr.yml',
  'edit --terminal --locale fr',
  'xgettext -o xgettext.pot extra.ts',
];

const EXTRA = {
  // These need SWC's native module, and a package that is an ES module.
  'extra.ts': "enum A { B }; (0, _)('Typed')",
  'extra.vue': '<template><translate>Tide &amp; time</translate></template>',
  'typed.config.ts': "const folder: string = 'locale'; export default { outputFolder: folder };",
};

test('every command runs, and writes the same, on each Node', { timeout: 900_000 }, async () => {
  const tools = project({ 'package.json': '{}' });
  install(tools, tarball());
  const outputs = [];
  for (const version of VERSIONS) {
    const binaries = project({ 'package.json': '{}' });
    const name = `node-${process.platform}-${process.arch}`;
    install(binaries, `${name}@${version}`);
    const node = binaries.path(`node_modules/${name}/bin/node`);
    expect(succeed(binaries, node, ['--version'])).toBe(`v${version}\n`);

    const app = project(EXTRA);
    copyExample(app);
    generateTree(app.path('generated'), 60);
    for (const command of ['init', 'add .', 'commit -m Sources']) app.git(...command.split(' '));
    for (const command of COMMANDS) {
      const configuration = command.startsWith('xgettext') ? [] : ['--config', 'typed.config.ts'];
      const args = [tools.path('node_modules/.bin/potsmith'), ...command.split(' '), ...configuration];
      const { status, stderr } = app.spawn(node, args);
      expect(status, `${version}: ${command}: ${stderr}`).toBe(0);
      expect(stderr).not.toMatch(/^\(node:\d+\)/m);
    }
    const edit = [tools.path('node_modules/.bin/potsmith'), 'edit', '--no-open', '--port=0'];
    const { origin, find } = clientOf((await started({ ...app, node }, edit)).lines[0]);
    expect((await fetch(`${origin}/page.js`)).status).toBe(200);
    await (await find('fr.default', 'Boarding')).save(['Embarquement']);
    expect(app.read('locale/fr/default.po')).toContain('msgstr "Embarquement"');
    outputs.push([app.read(), app.read('xgettext.pot').replace(/POT-Creation-Date.*/, '')]);
  }
  expect(outputs[0][0]).toContain('msgid "Typed"');
  expect(outputs).toEqual(VERSIONS.map(() => outputs[0]));
});
