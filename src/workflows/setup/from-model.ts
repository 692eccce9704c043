/** The project that makes one of the repository's own templates again. */

import { posix } from 'node:path';
import type { Entry } from '../../catalog/entry';
import { compareIds, keyOf } from '../../catalog/entry';
import { fieldOf } from '../../catalog/header';
import { parseLocale } from '../../catalog/locale';
import { placeOf } from '../../catalog/references';
import { counted } from '../../diagnostics/wording';
import type { Message } from '../../engine/extraction';
import { PRESETS } from '../../engine/presets/table';
import type { Config } from '../../options/options';
import { validateOptions } from '../../options/validate';
import { UNRELATED } from '../../sources/frameworks';
import { isBelow } from '../../system/paths';
import type { LinguiSettings } from './lingui-settings';
import type { Model } from './models';
import type { ProjectPlan } from './project';
import { frameworksAt, readOptionsOf, shippingOf, warnOfErrors } from './project';
import { commonestFirst, refine } from './refine';
import { reportOf } from './report';
import type { Repo } from './repository';
import { commonFolder, packageAround, relativePath, sampleOf, upFrom } from './repository';
import { select } from './selection';
import type { Stated } from './tool-settings';
import type { ReadOptions, TriedFile } from './trial';
import { withOptions } from './trial';

/** A catalog of which less can be found belongs to something else. */
const LEAST_SHARE = 0.25;

/** The folder that has the model and nearly all that it refers to. With no references, the nearest with a manifest. */
export function rootOf(model: Model, repo: Repo): string {
  const own = commonFolder([posix.dirname(model.folder), posix.dirname(model.path)]);
  const files = sampleOf(model.messages, 2000).flatMap(model.filesOf);
  if (files.length === 0) return packageAround(own, repo);
  const around = upFrom(own, (folder) => files.every((file) => isBelow(folder, file)));
  return model.base !== undefined && model.base !== '.' && isBelow(model.base, around) ? model.base : around;
}

export interface Neighbours {
  readonly stated: readonly Stated[];
  readonly foreign: ReadonlySet<string>;
  readonly roots: readonly string[];
  /** The configuration of Lingui that is nearest above the model. */
  readonly lingui: LinguiSettings | undefined;
}

/** Nothing if the repository's sources do not have the model's messages. */
export async function planFromModel(
  model: Model,
  root: string,
  { stated: allStated, foreign, roots, lingui }: Neighbours,
  repo: Repo,
): Promise<ProjectPlan | undefined> {
  const frameworks = frameworksAt(root, repo).filter(({ domains }) => domains?.test(model.domain) ?? true);
  const stated = allStated.filter(({ folder }) => isBelow(folder, root) || isBelow(root, folder));
  const { options, files } = await refine(
    repo,
    root,
    model,
    withOptions(readOptionsOf(frameworks, stated, repo), validateOptions(lingui?.options ?? {}, repo.root)),
    stated.flatMap(({ keywords }) => keywords),
  );
  const wanted = new Set(model.messages.map(keyOf));
  const domains = domainsFor(model, files, wanted, options);
  const referenced = new Set(model.messages.flatMap(model.filesOf));
  const candidates = files.map(({ path, messages, error, suspected, isBundle }) => {
    const keys = [...new Set(messages.filter(domains.isOwn).map(keyOf))];
    const [hits, extras] = [keys.filter((key) => wanted.has(key)), keys.filter((key) => !wanted.has(key))];
    return {
      path: relativePath(root, path),
      hits,
      extras,
      isReferenced: referenced.has(path),
      isLeftOut: !!error || !!isBundle,
      isNoisy: !!suspected,
    };
  });
  const deeper = [...new Set(roots)]
    .filter((other) => other !== root && isBelow(root, other))
    .map((other) => relativePath(root, other));
  const selection = select(candidates, { modelSize: wanted.size, foreign, deeper });
  const read = files.filter(({ path }) => selection.kept.has(relativePath(root, path)));
  const report = reportOf(
    model,
    read.map((file) => ({ ...file, messages: file.messages.filter(domains.isOwn) })),
    files,
    repo,
  );
  const { found = 0, total = 0 } = report.comparison ?? {};
  if (found < total * LEAST_SHARE) {
    const message = `only ${found} of its ${counted(total, 'message')} can be found in the sources, so this file gets no project`;
    repo.diagnostics.push({ severity: 'warning', code: 'passed-over', file: model.path, message });
    return undefined;
  }
  warnOfErrors(files, selection.files, root, repo);
  const ownFrameworks = frameworks.filter(
    ({ file, domains }) => domains || isBelow(posix.dirname(file), model.path),
  );
  const named = ownFrameworks.map(({ folders, text }) => folders?.(text, '').packageName).find(Boolean);
  const shipping = shippingOf(ownFrameworks, stated, relativePath(root, model.folder));
  const hasCompiled = repo.paths.some((path) => path.endsWith('.mo') && isBelow(model.folder, path));
  return {
    root,
    report,
    options: {
      files: selection.files,
      ...options,
      ...domains.options,
      ...placeOptions(model, domains.name, root),
      ...styleOptions(model, root),
      // Lingui has orders of its own, and fills its source locale in.
      ...(lingui && {
        sort: undefined,
        sourceLocale: model.locale && isSourceLocale(model.locale) ? model.locale : undefined,
        ...lingui.options,
      }),
      ...(named && { packageName: named }),
      ...(shipping.format || !hasCompiled ? {} : { beside: true }),
      ...shipping,
    },
  };
}

/** Which of the messages that the sources have are the model's: those that name its domain, those that name none, or both. */
function domainsFor(
  model: Model,
  files: readonly TriedFile[],
  wanted: ReadonlySet<string>,
  { preset = [] }: ReadOptions,
) {
  const messages = files.flatMap((file) => (UNRELATED.test(file.path) ? [] : file.messages));
  const hits = messages.filter((one) => wanted.has(keyOf(one)));
  const [commonest = model.domain] = commonestFirst(hits.flatMap(({ domain }) => domain ?? []));
  const named = new Set(hits.filter(({ domain }) => domain === commonest).map(keyOf));
  const name = named.size > wanted.size / 2 ? commonest : model.domain;
  const unnamed = new Set(
    hits
      .filter((one) => one.domain === undefined && !(name === commonest && named.has(keyOf(one))))
      .map(keyOf),
  );
  const takesUnnamed = unnamed.size > wanted.size / 20 || name !== commonest || named.size === 0;
  const usual = preset.map((one) => PRESETS[one].options?.defaultDomain).find(Boolean) ?? 'default';
  const isOwn = ({ domain }: Message) => (domain === undefined ? takesUnnamed : domain === name);
  const isAlone = takesUnnamed && files.every((file) => file.messages.every(isOwn));
  return {
    name,
    isOwn,
    options: {
      ...(takesUnnamed && name !== usual && { defaultDomain: name }),
      ...(!isAlone && { onlyDomain: name }),
    },
  };
}

function isSourceLocale(locale: string): boolean {
  return locale === 'C' || parseLocale(locale)?.language === 'en';
}

function placeOptions({ path, folder, locale, locales }: Model, domain: string, root: string): Config {
  if (locale === undefined) {
    const [home, name] = [posix.dirname(path), posix.basename(path)];
    return {
      outputFolder: relativePath(root, home),
      ...(name !== `${domain}.pot` && { templateName: name }),
      ...(home !== folder && locales.length > 0 && { localeFolder: relativePath(root, folder) }),
    };
  }
  // A project that commits no template need not start to.
  const name = relativePath(folder, path).replace(
    new RegExp(`(?<=^|/)${domain.replace(/\W/g, '\\$&')}(?=[^/]*$)`),
    '{domain}',
  );
  return { outputFolder: relativePath(root, folder), templateName: isSourceLocale(locale) ? name : 'none' };
}

/** So that the first run changes as little of the file as it can. */
function styleOptions({ messages, header, base, path, locale, folder }: Model, root: string): Config {
  const references = messages.flatMap((message) => message.references);
  const ascents = messages.filter(
    (message, at) => at > 0 && compareIds(messages[at - 1] as Entry, message) < 0,
  );
  const isSorted = messages.length > 10 && ascents.length > messages.length * 0.9;
  const [, packageName] =
    /^(?!PACKAGE|PROJECT)(.+?)(?:\s+(?:v?\d\S*|VERSION|-))?$/.exec(
      fieldOf(header, 'Project-Id-Version') ?? '',
    ) ?? [];
  const outputFolder = locale === undefined ? posix.dirname(path) : folder;
  return {
    ...(references.length === 0
      ? { addLocation: 'never' }
      : references.every((one) => placeOf(one).line === 0) && { addLocation: 'file' }),
    ...(base !== undefined && base !== outputFolder && { referencesRelativeTo: relativePath(root, base) }),
    ...(!isSorted && references.length > 0 && { sort: 'file' }),
    ...(packageName && locale === undefined && { packageName }),
  };
}
