import { Failure } from '../../diagnostics/diagnostic';
import { alternatives } from '../../diagnostics/wording';
import { pathFrom, slashed } from '../../system/paths';
import { type Files, nameOf, parentOf, stemOf } from './files';
import type { PoPath } from './po-path';

/** By domain. */
export type TemplatePaths = Map<string, string>;

/** Some projects keep their templates as if they were a locale's. */
const TEMPLATE_FOLDERS = ['templates', 'templates/LC_MESSAGES', 'pot'];

const isPot = (path: string) => path.endsWith('.pot');

/** The templates of a folder itself. Of two for one domain, the nearer counts. */
export function templatesIn(folder: string, files: Files): TemplatePaths {
  const found = [
    ...files.in(folder).flatMap((path) => (isPot(path) ? [[stemOf(path), path] as const] : [])),
    ...TEMPLATE_FOLDERS.flatMap((inner) => [...templatesBelow(`${folder}/${inner}`, files)]),
  ].filter(([domain]) => !domain.startsWith('LC_MESSAGES/'));
  return new Map(found.filter(([domain], at) => found.findIndex(([other]) => other === domain) === at));
}

function templatesBelow(folder: string, files: Files): TemplatePaths {
  const paths = files.below(folder).filter(isPot);
  return new Map(paths.map((path) => [path.slice(folder.length + 1, -'.pot'.length), path]));
}

/** The templates of the folder above, if these translations are theirs. */
export function templatesAbove(folder: string, poPaths: readonly PoPath[], files: Files): TemplatePaths {
  const above = files.in(parentOf(folder)).filter(isPot);
  const namesake = above.filter((path) => stemOf(path) === nameOf(folder));
  const isTheirs = above.some((path) => poPaths.some(({ domain }) => domain === stemOf(path)));
  const isOpen = poPaths.length > 0 && poPaths.every(({ domain }) => domain === undefined);
  const taken = isTheirs || (isOpen && above.length === 1) ? above : isOpen ? namesake : [];
  return new Map(taken.map((path) => [stemOf(path), path]));
}

/** What `--template` names, for translations of these domains. Throws `Failure`. */
export function givenTemplates(
  given: readonly string[],
  domains: readonly string[],
  files: Files,
): TemplatePaths {
  const found = given.map(slashed).flatMap((path) => {
    const [kind, file] = [files.kindOf(path), pathFrom(files.cwd, path)];
    if (!kind) throw new Failure({ code: 'missing-path', file, message: 'no such template' });
    if (kind === 'folder') return [...templatesBelow(path, files)];
    const stem = stemOf(path);
    if (domains.length === 0 || domains.includes(stem) || given.length > 1) return [[stem, path] as const];
    if (domains.length === 1) return [[domains[0] ?? stem, path] as const];
    const remedy = `choose ${alternatives(domains)} with --domain`;
    throw new Failure({
      code: 'unknown-domain',
      file,
      message: "this template's name is no domain's",
      remedy,
    });
  });
  return new Map(found);
}
