import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../support/project';

/** The files below a folder of the repository whose names match, as paths from the repository's top. */
export const filesBelow = (folder, pattern) =>
  readdirSync(join(REPOSITORY, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`)
    .sort();

export const textOf = (file) => readFileSync(join(REPOSITORY, file), 'utf8');

export const PAGES = ['README.md', ...filesBelow('docs', /\.md$/)];
