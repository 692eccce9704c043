import { chmodSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { install, succeed } from '../../support/package';
import { bin, project, REPOSITORY } from '../../support/project';

const page = readFileSync(`${REPOSITORY}/docs/checking.md`, 'utf8');
const [HOOK, LEFTHOOK] = [...page.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, block]) => block);

const SET_UPS = {
  'plain git'(app) {
    app.write({ '.git/hooks/pre-push': HOOK });
    chmodSync(app.path('.git/hooks/pre-push'), 0o755);
  },
  husky(app) {
    install(app, 'husky@9');
    succeed(app, 'npx', ['--no', 'husky']);
    app.write({ '.husky/pre-push': HOOK.split('\n')[1] });
  },
  lefthook(app) {
    app.write({ 'lefthook.yml': LEFTHOOK, '.lefthook/pre-push/template.sh': HOOK });
    install(app, 'lefthook@2');
    succeed(app, 'npx', ['--no', 'lefthook', 'install']);
  },
};

test.each(Object.keys(SET_UPS))(
  "the manual's hook for %s judges what is pushed",
  { timeout: 300_000 },
  (name) => {
    const app = project({ 'package.json': '{}', '.gitignore': 'node_modules', 'a.js': "_('One')" });
    app.commit();
    SET_UPS[name](app);
    mkdirSync(app.path('node_modules/.bin'), { recursive: true });
    symlinkSync(bin('extract'), app.path('node_modules/.bin/extract'));
    app.git('init', '--bare', '../remote');
    app.git('remote', 'add', 'origin', '../remote');
    app.extract();
    app.commit();
    app.git('switch', '--create', 'stale');
    app.write({ 'b.js': "_('Forgotten')" });
    app.commit();
    app.git('tag', 'v1');
    app.git('switch', 'main');
    app.write({ 'c.js': "_('Unfinished')" });

    const push = (...args) => app.git('push', 'origin', ...args);
    const refused = () => {
      const { status, stdout, stderr } = push('stale');
      expect([status, stdout + stderr]).toEqual([1, expect.stringMatching(/on stale: .*\+ "Forgotten"/s)]);
    };
    expect(push('--set-upstream', 'main').status).toBe(0);
    refused();
    expect([push('v1'), push('--no-verify', 'stale'), push(':stale')].map(({ status }) => status)).toEqual([
      0, 0, 0,
    ]);
  },
);

test('with no lines from git, it checks HEAD', () => {
  const app = project({ 'a.js': "_('One')" });
  app.commit();
  app.extract();
  expect(app.extract('--check', '--pre-push').status).toBe(1);
  app.commit();
  expect(app.extract('--check', '--pre-push').status).toBe(0);
});

test('a review is checked, a push of nothing passes, and withheld lines draw a warning', () => {
  const app = project({ 'a.js': "_('One')" });
  app.extract();
  app.commit();
  app.git('init', '--bare', '../remote');
  app.git('push', '../remote', 'main');
  app.git('switch', '--create', 'draft');
  app.write({ 'a.js': "_('Two')" });
  app.commit();
  const push = (ref, redirection = '') => {
    app.write({
      '.git/hooks/pre-push': `#!/bin/sh\n"${process.execPath}" "${bin('extract')}" --output-folder locale --check --pre-push ${redirection}`,
    });
    chmodSync(app.path('.git/hooks/pre-push'), 0o755);
    const { status, stderr } = app.git('push', '../remote', ref);
    return [status, stderr.includes('no-pushed-refs')];
  };
  expect([push('HEAD:refs/for/main'), push('main'), push('draft', '</dev/null')]).toEqual([
    [1, false],
    [0, true],
    [1, true],
  ]);
});
