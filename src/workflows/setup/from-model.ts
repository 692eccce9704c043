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
import { UNRELATED } from '../../sources/frameworks';
import { plainPartOf } from './calls';
import type { Model } from './models';
import type { ProjectPlan, TemplateReport } from './project';
import { frameworksAt, readOptionsOf, shippingOf, warnOfErrors } from './project';
import { commonestFirst, refine } from './refine';
import type { Repo } from './repository';
import { commonFolder, isBelow, relativePath, sampleOf } from './repository';
import { select } from './selection';
import type { Stated } from './tool-settings';
import type { ReadOptions, TriedFile } from './trial';

/** A catalog of which less can be found belongs to something else. */
const LEAST_SHARE = 0.25;
const EXAMPLES = 3;
const MANIFEST = /^(?:package\.json|composer\.json|Gemfile|setup\.py|pyproject\.toml|apps\.py)$/;

/** The folder that has the model and nearly all that it refers to. With no references, the nearest with a manifest. */
export function rootOf(model: Model, repo: Repo): string {
  const own = commonFolder([posix.dirname(model.folder), posix.dirname(model.path)]);
  const files = sampleOf(model.messages, 2000).flatMap(model.filesOf);
  const upFrom = (folder: string, fits: (folder: string) => boolean): string =>
    folder === '.' || fits(folder) ? folder : upFrom(posix.dirname(folder), fits);
  const homes = new Set(
    repo.paths.flatMap((path) => (MANIFEST.test(posix.basename(path)) ? posix.dirname(path) : [])),
  );
  if (files.length === 0) return upFrom(own, (folder) => homes.has(folder));
  const around = upFrom(own, (folder) => files.every((file) => isBelow(folder, file)));
  return model.base !== undefined && model.base !== '.' && isBelow(model.base, around) ? model.base : around;
}

export interface Neighbours {
  readonly stated: readonly Stated[];
  readonly foreign: ReadonlySet<string>;
  readonly roots: readonly string[];
}

/** Nothing if the repository's sources do not have the model's messages. */
export async function planFromModel(
  model: Model,
  root: string,
  { stated: allStated, foreign, roots }: Neighbours,
  repo: Repo,
): Promise<ProjectPlan | undefined> {
  const frameworks = frameworksAt(root, repo).filter(({ domains }) => domains?.test(model.domain) ?? true);
  const stated = allStated.filter(({ folder }) => isBelow(folder, root) || isBelow(root, folder));
  const { options, files } = await refine(
    repo,
    root,
    model,
    readOptionsOf(frameworks, stated, repo),
    stated.flatMap(({ keywords }) => keywords),
  );
  const wanted = new Set(model.messages.map(keyOf));
  const domains = domainsFor(model, files, wanted, options);
  const referenced = new Set(model.messages.flatMap(model.filesOf));
  const candidates = files.map(({ path, messages, error, suspected }) => {
    const keys = [...new Set(messages.filter(domains.isOwn).map(keyOf))];
    const [hits, extras] = [keys.filter((key) => wanted.has(key)), keys.filter((key) => !wanted.has(key))];
    return {
      path: relativePath(root, path),
      hits,
      extras,
      isReferenced: referenced.has(path),
      hasError: !!error,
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
  const isSource = locale === 'C' || parseLocale(locale)?.language === 'en';
  const name = relativePath(folder, path).replace(
    new RegExp(`(?<=^|/)${domain.replace(/\W/g, '\\$&')}(?=[^/]*$)`),
    '{domain}',
  );
  return { outputFolder: relativePath(root, folder), templateName: isSource ? name : 'none' };
}

/** So that the first run changes as little of the file as it can. */
function styleOptions({ messages, header, base, path, locale, folder }: Model, root: string): Config {
  const references = messages.flatMap((message) => message.references);
  const isSorted = messages.every(
    (message, at) => at === 0 || compareIds(messages[at - 1] as Entry, message) < 0 || at % 7 !== 0,
  );
  const [, packageName] =
    /^(?!PACKAGE|PROJECT)(.+?)(?:\s+(?:v?\d\S*|VERSION))?$/.exec(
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

function reportOf(
  model: Model,
  read: readonly TriedFile[],
  all: readonly TriedFile[],
  repo: Repo,
): TemplateReport {
  const uses = new Map(
    read.flatMap(({ path, messages }) =>
      messages.map((message) => [keyOf(message), { path, message }] as const),
    ),
  );
  const missing = model.messages.filter((message) => !uses.has(keyOf(message)));
  const [wanted, referenced] = [
    new Set(model.messages.map(keyOf)),
    new Set(model.messages.flatMap(model.filesOf)),
  ];
  const whyMissing = (message: Entry) => {
    const paths = model.filesOf(message);
    const path = paths.find((one) => repo.textOf(one).includes(plainPartOf(message.msgid)));
    const file = all.find((one) => one.path === path);
    if (!path)
      return paths[0]
        ? `${paths[0]} no longer has it`
        : message.references[0]
          ? `${placeOf(message.references[0]).file} is not here`
          : 'no source has it';
    if (!file || file.isUnread) return `${path} is in no language that potsmith reads`;
    if (file.error) return `${path} cannot be parsed`;
    if (file.messages.some((one) => keyOf(one) === keyOf(message)))
      return `${path} is left out, or names another domain`;
    return `in ${path}, it is reworded or is no keyword's argument`;
  };
  const added = sampleOf(
    [...uses].filter(([key]) => !wanted.has(key)),
    EXAMPLES,
  ).map(([, { path, message }]) => ({
    msgid: message.msgid,
    reason: `${path}:${message.line} ${referenced.size > 0 && !referenced.has(path) ? 'is in a file that the template does not name' : 'is newer than the template, or its tool missed it'}`,
  }));
  const examples = sampleOf(missing, EXAMPLES).map((message) => ({
    msgid: message.msgid,
    reason: whyMissing(message),
  }));
  return {
    template: model.path,
    messageCount: uses.size,
    comparison: {
      file: model.path,
      total: wanted.size,
      found: wanted.size - missing.length,
      missing: examples,
      added,
    },
  };
}
