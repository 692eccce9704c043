/** Compares what a trial finds with the repository's own template. */

import type { Entry } from '../../catalog/entry';
import { keyOf } from '../../catalog/entry';
import { placeOf } from '../../catalog/references';
import { plainPartOf } from './calls';
import type { Model } from './models';
import type { TemplateReport } from './project';
import type { Repo } from './repository';
import { sampleOf } from './repository';
import type { TriedFile } from './trial';

const EXAMPLES = 3;

/** `read` are the files that the project takes, of `all` that were tried. */
export function reportOf(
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
    if (file.isBundle) return `${path} seems to be made by a build`;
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
