import { cpSync, symlinkSync } from 'node:fs';
import { expect } from 'vitest';
import { project, REPOSITORY } from './project';

const SOURCES = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'build.mjs',
  '.gitignore',
  'src',
  'parsers',
];

export function succeed(app, program, args, options?) {
  const { status, stdout, stderr } = app.spawn(program, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Packing builds, so it works on a copy: other tests are using dist/. */
export function copyOfSources() {
  const copy = project();
  for (const name of SOURCES) cpSync(`${REPOSITORY}/${name}`, copy.path(name), { recursive: true });
  return copy;
}

export function tarball() {
  const copy = copyOfSources();
  symlinkSync(`${REPOSITORY}/node_modules`, copy.path('node_modules'));
  return copy.path(succeed(copy, 'npm', ['pack', '--silent']).trim().split('\n').at(-1));
}

export function install(app, source) {
  succeed(app, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source]);
}
