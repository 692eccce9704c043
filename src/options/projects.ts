/** The parts of a repository that have their own templates. */

import { existsSync, statSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import type * as FastGlob from 'fast-glob';
import { diagnosticOf, Failure } from '../diagnostics/diagnostic';
import { compareText } from '../diagnostics/order';
import { alternatives, didYouMean, quoted } from '../diagnostics/wording';
import { globMatcher, splitGlob } from '../system/globs';
import { isBelow, pathFrom, relativeTo, slashed } from '../system/paths';
import { badOption } from './checks';
import { CONFIGURATION_KEYS } from './config-file';
import type { ProjectEntry } from './options';
import type { Settings } from './settings';
import { settingsOf } from './settings';
import { validateOptions } from './validate';

const resolved = new WeakMap<Settings, readonly Settings[]>();

/** The settings of each project that the run is to work on. With no `projects`, that is the whole. Throws `Failure`. */
export function projectsOf(settings: Settings): readonly Settings[] {
  if (!settings.projects && !settings.project?.length) return [settings];
  const projects = resolved.get(settings) ?? chosen(withOwners(allProjectsOf(settings)), settings);
  resolved.set(settings, projects);
  return projects;
}

interface Project {
  readonly settings: Settings;
  /** The entry's own, as against those that it inherits. */
  readonly inputs: readonly string[];
}

function allProjectsOf(whole: Settings): Project[] {
  const { projects = [], allLayers, command, cwd, configFile, staged } = whole;
  const base = whole.given.projects || !configFile ? cwd : dirname(configFile);
  const keys = CONFIGURATION_KEYS.filter((key) => key !== 'projects');
  try {
    return (projects as ProjectEntry[]).flatMap(({ root: pattern, ...entry }) =>
      rootsOf(pattern, base).map((root) => {
        const options = validateOptions(entry, root, keys);
        const own = settingsOf(command, allLayers.toSpliced(-1, 0, { options, base: root }), cwd);
        const settings = {
          ...own,
          projects: undefined,
          project: undefined,
          root,
          configFile,
          staged,
          projectName: pathFrom(base, root),
        };
        return {
          settings,
          inputs: [...(options.files ?? []), ...(options.path ?? []).map((path) => pathFrom(root, path))],
        };
      }),
    );
  } catch (thrown) {
    throw new Failure({
      ...diagnosticOf(thrown),
      code: 'bad-config',
      file: configFile && pathFrom(cwd, configFile),
    });
  }
}

function rootsOf(pattern: string, base: string): string[] {
  const literal = resolve(base, pattern);
  if (existsSync(literal) && statSync(literal).isDirectory()) return [slashed(literal)];
  const { sync }: typeof FastGlob = require('fast-glob');
  const roots = sync(pattern, {
    cwd: base,
    onlyDirectories: true,
    absolute: true,
    ignore: ['**/node_modules/**', '**/node_modules'],
  });
  if (roots.length > 0) return roots.sort(compareText);
  throw badOption(
    `the root ${quoted(pattern)} of a project matches no folder`,
    'correct it, or drop the entry',
  );
}

/** A file belongs to the deepest root above it, unless an entry's inputs name it. */
function withOwners(projects: readonly Project[]): Settings[] {
  const namers = projects.flatMap(({ settings: { root }, inputs }) => {
    const negated = inputs.filter((input) => input.startsWith('!')).map((input) => input.slice(1));
    const [isNegated, fromRoot] = [globMatcher(negated), relativeTo(root)];
    return inputs
      .flatMap((input) => (input.startsWith('!') ? [] : splitGlob(input)))
      .map(({ base, matches }) => {
        const start = slashed(resolve(root, base));
        const names = (path: string) =>
          isBelow(start, path) &&
          (path === start || matches(path.slice(start.length + 1))) &&
          !isNegated(fromRoot(path));
        return { start, names };
      });
  });
  return projects.map(({ settings, inputs }) => {
    if (inputs.some((input) => !input.startsWith('!'))) return settings;
    const { root } = settings;
    const deeper = projects
      .map((one) => one.settings.root)
      .filter((other) => other !== root && isBelow(root, other));
    const near = namers.filter(({ start }) => isBelow(root, start));
    const isOwn = (path: string) => isBelow(root, path) || (path.endsWith('/') && root.startsWith(path));
    return {
      ...settings,
      isForeign: (path: string) =>
        !isOwn(path) ||
        deeper.some((other) => isBelow(other, path)) ||
        (!path.endsWith('/') && near.some(({ names }) => names(path))),
    };
  });
}

/** Those that are named or, inside a project's folder, that one. Other folders have the projects below them. */
function chosen(
  projects: readonly Settings[],
  { project: names = [], cwd, configFile }: Settings,
): readonly Settings[] {
  const here = slashed(cwd);
  const isNamed = (name: string, { projectName, root }: Settings) =>
    posix.join(name, '.') === projectName || slashed(resolve(cwd, name)) === root;
  const unknown = names.find((name) => !projects.some((one) => isNamed(name, one)));
  if (unknown !== undefined) {
    const known = [...new Set(projects.map(({ projectName = '' }) => projectName))];
    throw badOption(
      `there is no project ${quoted(unknown)}`,
      known.length > 0
        ? (didYouMean(unknown, known) ?? `choose ${alternatives(known)}`)
        : 'the configuration has no "projects"',
    );
  }
  if (names.length > 0) return projects.filter((one) => names.some((name) => isNamed(name, one)));
  if (!configFile || !isBelow(slashed(dirname(configFile)), posix.dirname(here))) return projects;
  const deepest = Math.max(...projects.flatMap(({ root }) => (isBelow(root, here) ? root.length : [])));
  const near = projects.filter(
    ({ root }) => isBelow(here, root) || (isBelow(root, here) && root.length === deepest),
  );
  return near.length > 0 ? near : projects;
}
