import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type Ignore from 'ignore';
import { decode } from '../../system/decode';
import { slashed } from '../../system/paths';
import { currentBytes } from '../../system/read';
import { asFolder } from './tree';

/**
 * The .gitignore files in force in a folder, innermost first. A user's global excludes are left
 * out, as they differ between machines. Paths are absolute, and a folder's ends in a slash.
 */
export type IgnoreRules = readonly { readonly folder: string; readonly rules: Ignore.Ignore }[];

export function isIgnored(path: string, inForce: IgnoreRules): boolean {
  for (const { folder, rules } of inForce) {
    const { ignored, unignored } = rules.test(path.slice(folder.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules inside `folder`, which has a .gitignore. Throws `Failure`. */
export function withRulesOf(folder: string, outer: IgnoreRules): IgnoreRules {
  const bytes = currentBytes(`${folder}.gitignore`, `${folder}.gitignore`);
  if (!bytes) return outer;
  const ignore: typeof Ignore = require('ignore');
  return [
    { folder, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(decode(bytes).text) },
    ...outer,
  ];
}

/** The rules for a folder that is entered although some of them hide it. Those would hide all in it too. */
export function entering(folder: string, outer: IgnoreRules): IgnoreRules {
  return outer.filter((one) => !isIgnored(folder, [one]));
}

/** The folders above `root`, innermost first: up to the top of its repository, or else to `cwd`. */
export function foldersAbove(root: string, cwd: string): string[] {
  const folders = [root];
  for (let folder = root; dirname(folder) !== folder; folder = dirname(folder)) folders.push(dirname(folder));
  const repository = folders.findIndex((folder) => existsSync(`${folder}/.git`));
  return folders.slice(1, (repository === -1 ? folders.indexOf(slashed(cwd)) : repository) + 1);
}

/** The rules that the folders above `root` lay down for it. */
export function rulesAbove(root: string, cwd: string): IgnoreRules {
  const above = foldersAbove(root, cwd);
  return above.reduceRight<IgnoreRules>((outer, folder) => withRulesOf(asFolder(folder), outer), []);
}
