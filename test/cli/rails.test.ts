import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { extract } from '../../src/library';

test('the documented configuration reads a whole application in one run', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'potsmith-rails-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync('fixtures/rails', cwd, { recursive: true });
  const template = join(cwd, 'locale/gitlab.pot');
  rmSync(template);
  const [, configuration] = /```json\n(.*?)```/s.exec(readFileSync('docs/rails.md', 'utf8'));
  writeFileSync(join(cwd, 'potsmith.config.json'), configuration);

  const { diagnostics } = await extract({ cwd });

  expect(diagnostics).toEqual([]);
  expect(readFileSync(template, 'utf8')).toBe(readFileSync('fixtures/rails/locale/gitlab.pot', 'utf8'));
});
