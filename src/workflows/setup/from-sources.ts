/** The projects of a repository that has no catalog yet. Its frameworks and its sources are all the evidence. */

import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { keyOf } from '../../catalog/entry';
import { groupedBy } from '../../catalog/grouped';
import type { Message } from '../../engine/extraction';
import { keywordsFor } from '../../engine/keywords/defaults';
import { extensionOf } from '../../engine/languages/layers';
import { LANGUAGE_NAMES } from '../../engine/languages/table';
import { UNRELATED } from '../../sources/frameworks';
import { countCallsWithSentences } from '../../sources/likely-keyword';
import { isBelow } from '../../system/paths';
import type { ProjectPlan } from './project';
import { frameworksAt, readOptionsOf, shippingOf, warnOfErrors } from './project';
import type { Refined } from './refine';
import { commonestFirst } from './refine';
import type { Repo } from './repository';
import { packageAround, relativePath, sampleOf } from './repository';
import { select } from './selection';
import type { Stated } from './tool-settings';
import type { ReadOptions } from './trial';
import { tryOn, tryOnFiles, withOptions } from './trial';

export async function plansFromSources(stated: readonly Stated[], repo: Repo): Promise<ProjectPlan[]> {
  const frameworks = frameworksAt('.', repo);
  const { options, files } = await readable(
    withOptions(readOptionsOf(frameworks, stated, repo), {
      keyword: stated.flatMap(({ keywords }) => keywords),
    }),
    repo,
  );
  const lead = frameworks.find(({ folders, appMarker }) => folders ?? appMarker);
  const home = posix.dirname(lead?.file ?? '.');
  const { outputFolder = 'locale', ...own } =
    lead?.folders?.(lead.text, posix.basename(posix.join(repo.root, home))) ?? {};
  const placeOf = (tool: Stated | undefined, root: string) =>
    tool?.template
      ? {
          outputFolder: relativePath(root, posix.dirname(tool.template)),
          ...(!own.onlyDomain && { defaultDomain: posix.basename(tool.template, '.pot') }),
          ...(tool.layout && { layout: tool.layout }),
        }
      : { outputFolder: posix.join(lead?.appMarker ? '.' : home, outputFolder) };
  // Each package whose template a tool states is a project.
  const tools = groupedBy(
    stated.filter(({ template }) => template),
    ({ template = '' }) => packageAround(posix.dirname(template), repo),
  );

  const apps = repo.paths.flatMap((path) =>
    posix.basename(path) === lead?.appMarker && existsSync(join(repo.root, posix.dirname(path), outputFolder))
      ? posix.dirname(path)
      : [],
  );
  const parts = [...apps, ...(tools.size > 1 ? tools.keys() : [])].filter((root) => root !== '.');
  return [...new Set(['.', ...parts])].flatMap((root) => {
    const ownTools = tools.size > 1 ? (tools.get(root) ?? []) : root === '.' ? stated : [];
    const place = placeOf(
      ownTools.find(({ template }) => template),
      root,
    );
    const inputs = ownTools
      .find((one) => one.inputs?.length)
      ?.inputs?.filter((input) => repo.paths.some((path) => isBelow(input, path)));
    const near = files.filter(
      ({ path }) => isBelow(root, path) && (!inputs?.length || inputs.some((input) => isBelow(input, path))),
    );
    const isOwn = ({ domain }: Message) => !own.onlyDomain || domain === own.onlyDomain;
    const candidates = near.map(({ path, messages, error, suspected, isBundle }) => ({
      path: relativePath(root, path),
      hits: [],
      extras: messages.filter(isOwn).map(keyOf),
      isReferenced: false,
      isLeftOut: !!error || !!isBundle,
      isNoisy: !!suspected,
    }));
    const deeper = parts
      .filter((app) => app !== root && isBelow(root, app))
      .map((app) => relativePath(root, app));
    const selection = select(candidates, { modelSize: 0, foreign: new Set(), deeper });
    const messageCount = new Set(
      candidates.flatMap(({ path, extras }) => (selection.kept.has(path) ? extras : [])),
    ).size;
    // A repository with nothing marked yet still gets a place for its messages, unless its parts or its keys have them.
    if (messageCount === 0 && (parts.length > 0 || repo.frameworks.some(({ hasKeys }) => hasKeys))) return [];
    warnOfErrors(near, selection.files, root, repo);
    const globs = inputs?.length
      ? [
          ...inputs.map((input) => relativePath(root, input)),
          ...(selection.files ?? []).filter((glob) => glob.startsWith('!')),
        ]
      : selection.files;
    const all = {
      files: globs,
      ...options,
      ...own,
      ...place,
      referencesRelativeTo: '.',
      ...shippingOf(frameworks, stated, place.outputFolder),
    };
    return {
      root,
      options: all,
      report: { template: `${posix.join(root, place.outputFolder)}/`, messageCount },
    };
  });
}

/** With a language for the templates that seem to hold messages and, if no keyword is called, the likeliest one. */
async function readable(start: ReadOptions, repo: Repo): Promise<Refined> {
  const first = await tryOn(repo, '.', start);
  const related = first.filter(({ path, isBundle }) => !isBundle && !UNRELATED.test(path));
  const suspects = groupedBy(
    related.filter(({ suspected }) => suspected?.guess),
    ({ path }) => extensionOf(path),
  );
  const language = [...suspects].flatMap(([extension, some]) => {
    const paths = sampleOf(some, 30).map(({ path }) => path);
    const ranked = commonestFirst(some.map(({ suspected }) => suspected?.guess ?? '')).map((name) => {
      const tried = tryOnFiles(repo, paths, withOptions(start, { language: [`${extension}=${name}`] }));
      return {
        name,
        score: tried.reduce((sum, { messages, error }) => sum + (error ? -5 : messages.length), 0),
      };
    });
    const [best] = ranked.sort((a, b) => b.score - a.score);
    return extension && best && best.score > 0 ? `${extension}=${best.name}` : [];
  });
  const count = related.reduce((sum, { messages }) => sum + messages.length, 0);
  const hasKeys = repo.frameworks.some((framework) => framework.hasKeys);
  const sources = sampleOf(
    related.filter(({ isUnread }) => !isUnread),
    400,
  );
  const keyword = hasKeys
    ? []
    : wrappersIn(
        sources.map(({ path }) => repo.textOf(path)),
        count,
        start,
      );
  if (language.length + keyword.length === 0) return { options: start, files: first };
  const options = withOptions(start, { language, keyword });
  return { options, files: await tryOn(repo, '.', options) };
}

/** Functions with a translator's name that are often called with a sentence, and that no default covers. */
function wrappersIn(texts: readonly string[], messageCount: number, options: ReadOptions): string[] {
  const known = new Set(
    LANGUAGE_NAMES.flatMap((name) => keywordsFor([name], options).map((keyword) => keyword.name)),
  );
  const counts = new Map<string, number>();
  for (const text of texts) countCallsWithSentences(text, counts);
  const isTranslating = (name: string) =>
    /^\$?(?:_*[tT]r?|_+[a-zA-Z]?|i18n|l10n|L|translate|trans|locali[sz]e)$/.test(name);
  const names = [...counts].filter(
    ([name, count]) =>
      isTranslating(name) && count >= 3 && (messageCount === 0 || (!known.has(name) && count > 30)),
  );
  return names
    .sort((a, b) => b[1] - a[1])
    .slice(0, 2)
    .map(([name]) => name);
}
