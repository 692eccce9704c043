/** What setup makes of one part of a repository. */

import { posix } from 'node:path';
import type { Config } from '../../options/options';
import { validateOptions } from '../../options/validate';
import type { FoundFramework, Framework } from '../../sources/frameworks';
import { isBelow } from '../../system/paths';
import type { Repo } from './repository';
import type { TemplateReport } from './template-report';
import type { Stated } from './tool-settings';
import type { ReadOptions, TriedFile } from './trial';
import { withOptions } from './trial';

export interface ProjectPlan {
  readonly root: string;
  /** Its paths start at the root. */
  readonly options: Config;
  readonly report: TemplateReport;
}

/** The frameworks whose manifests are above a folder, in it, or below it. */
export function frameworksAt(root: string, { frameworks }: Repo): FoundFramework[] {
  const near = frameworks.filter(
    ({ file, hasKeys }) => !hasKeys && (isBelow(posix.dirname(file), root) || isBelow(root, file)),
  );
  return near.filter(({ name }, at) => near.findIndex((one) => one.name === name) === at);
}

export function readOptionsOf(
  frameworks: readonly Framework[],
  stated: readonly Stated[],
  repo: Repo,
): ReadOptions {
  return withOptions(
    {},
    ...frameworks.map(({ reading = {} }) => validateOptions(reading, repo.root)),
    ...stated.map(({ options }) => options),
  );
}

/** A file that cannot be read would stop every run, so it is left out. That must not pass in silence. */
export function warnOfErrors(
  files: readonly TriedFile[],
  globs: readonly string[] | undefined,
  root: string,
  repo: Repo,
): void {
  const named = new Set(globs?.map((glob) => posix.join(root, glob.slice(1).replaceAll('\\', ''))));
  for (const { path, error } of files)
    if (error && named.has(path))
      repo.diagnostics.push({
        ...error,
        severity: 'warning',
        file: path,
        remedy: 'the configuration leaves this file out; take that back once it is mended',
      });
}

/** One project has one compiled format: that of the framework whose manifest is nearest to the top. */
export function shippingOf(
  frameworks: readonly Framework[],
  stated: readonly Stated[],
  localeFolder: string,
): Config {
  const shipping = frameworks.find((one) => one.shipping)?.shipping?.(localeFolder) ?? {};
  const fileName = stated.find((one) => one.compiledName)?.compiledName;
  return {
    ...shipping,
    ...(fileName &&
      fileName !== 'translations.json' &&
      shipping.compiledFolder !== undefined && { fileName }),
  };
}
