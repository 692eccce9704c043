import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyExample, project, REPOSITORY } from '../support/project';

/** What to do with each kind of code block. */
const STEPS = {
  console(site, block) {
    for (const step of block.split(/^\$ /m).slice(1)) {
      const [line, ...shown] = step.split('\n');
      const [program, ...args] = line.replace(/^npx /, '').split(' ');
      const { status, stdout, stderr } = site[program](...args);
      expect([stdout + stderr, status], line).toEqual([shown.join('\n'), step.includes('✖') ? 1 : 0]);
    }
  },
  diff(site, block) {
    const [, file, hunks] = /^--- (.*?)\n(.*)\n$/s.exec(block);
    for (const hunk of hunks.split('\n@@\n')) {
      const linesWithout = (mark) =>
        hunk.split('\n').flatMap((line) => (line[0] === mark ? [] : line.slice(1)));
      const [before, after] = ['+', '-'].map((mark) => linesWithout(mark).join('\n'));
      expect(site.read(file)).toContain(before);
      site.write({ [file]: site.read(file).replace(before, after) });
    }
  },
  js(site, block) {
    const env = { NODE_PATH: join(REPOSITORY, 'node_modules') };
    expect(site.spawn(process.execPath, ['-e', block], { env }).stdout).toBe(block.split('// ').at(-1));
  },
};

test('the walk through the loop goes as the page says', () => {
  const site = project();
  copyExample(site);
  site.git('init');
  const page = readFileSync(join(REPOSITORY, 'docs/translations.md'), 'utf8');
  for (const [, kind, block] of page.matchAll(/^```(\w+)\n(.*?)^```$/gms)) STEPS[kind](site, block);
  expect(site.list('public/i18n')).toEqual(['en_XA', 'pl']);
});
