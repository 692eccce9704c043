/** The projects that Lingui's configuration states, so that both tools write the same catalogs. */

import { posix } from 'node:path';
import { keyOf } from '../../catalog/entry';
import type { Config } from '../../options/options';
import { validateOptions } from '../../options/validate';
import { globMatcher } from '../../system/globs';
import { isBelow } from '../../system/paths';
import type { LinguiSettings } from './lingui-settings';
import type { Model } from './models';
import { firstReadable } from './models';
import type { ProjectPlan } from './project';
import { reportOf } from './report';
import { type Repo, relativePath } from './repository';
import { tryOn } from './trial';

export interface LinguiPlan extends ProjectPlan {
  /** The catalog that it makes again, if there is one yet. */
  readonly model: Model | undefined;
}

export async function plansFromLingui(
  settings: LinguiSettings,
  models: readonly Model[],
  repo: Repo,
): Promise<LinguiPlan[]> {
  const { folder: root, options, extension } = settings;
  const { sourceLocale, sort, addLocation, ...reading } = options;
  const plans: LinguiPlan[] = [];
  for (const { path, files } of settings.catalogs) {
    const [, outputFolder = '.', rest = ''] = /^(?:([^{]*)\/)?([^/]*\{locale\}.*)$/.exec(path) ?? [];
    const domain = !posix.basename(rest).includes('{locale}') ? posix.basename(rest) : undefined;
    const stem = domain ? `${posix.dirname(rest)}/{domain}` : rest;
    const model = models.find(
      (one) => one.folder === posix.join(root, outputFolder) && (!domain || one.domain === domain),
    );
    const globs = (isNegated: boolean) =>
      globMatcher(
        files
          .flatMap((glob) => (glob.startsWith('!') === isNegated ? [glob, `${glob}/**`] : []))
          .map((glob) => posix.normalize(glob.replace(/^!/, ''))),
      );
    const [isIn, isOut] = [globs(false), globs(true)];
    const tried = await tryOn(repo, root, validateOptions(reading, repo.root));
    const read = tried.filter(
      (file) =>
        isBelow(root, file.path) &&
        isIn(relativePath(root, file.path)) &&
        !isOut(relativePath(root, file.path)),
    );
    const place: Config = {
      ...(domain && { defaultDomain: domain }),
      outputFolder,
      templateName: sourceLocale ? `${stem.replaceAll('{locale}', sourceLocale)}.po` : 'none',
      ...(stem !== '{locale}/{domain}' && { layout: `${stem}.po` }),
      format: 'lingui',
      ...(extension && { compiledFolder: outputFolder, fileName: stem + extension }),
    };
    // Lingui keeps its source locale's catalog current, and a template only on request.
    const own =
      sourceLocale &&
      model &&
      firstReadable(
        [{ name: posix.join(model.folder, `${rest.replaceAll('{locale}', sourceLocale)}.po`) }],
        repo,
      );
    const messageCount = new Set(read.flatMap(({ messages }) => messages.map(keyOf))).size;
    plans.push({
      root,
      model,
      options: { files, ...options, ...place, ...(root !== '.' && { referencesRelativeTo: '.' }) },
      report: model
        ? reportOf({ ...model, ...own }, read, tried, repo)
        : { template: `${posix.join(root, outputFolder)}/`, messageCount },
    });
  }
  return plans;
}
