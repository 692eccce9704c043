/** Which messages each script of a WordPress plug-in or theme needs. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Entry } from '../../../catalog/entry';
import { groupedBy } from '../../../catalog/grouped';
import { placeOf } from '../../../catalog/references';
import { parseScript } from '../../../options/checks';
import { frameworksIn } from '../../../sources/frameworks';
import { globMatcher } from '../../../system/globs';
import { onceEach } from '../../../system/once';
import { pathFrom } from '../../../system/paths';
import type { Destination } from './format';

/** A browser cannot load these as they are. */
const UNBUILT = /\.(?:jsx|[cm]?tsx?|vue|svelte)$/;

/** By the path that WordPress knows the script by. */
export function messagesByScript(
  messages: readonly Entry[],
  { source, settings, warn }: Destination,
): Map<string, Entry[]> {
  const folder = source === undefined ? settings.root : dirname(source);
  const top = pluginAround(folder) ?? settings.root;
  const built = (settings.script ?? [])
    .map(parseScript)
    .map(([path, glob]) => ({ path, has: globMatcher([glob]) }));
  const unbuilt = new Set<string>();
  const scriptsOf = onceEach((file: string) => {
    // References start at the template's folder, unless the settings or another tool have said otherwise.
    const starts = [file.startsWith('../') ? folder : top, settings.referencesRelativeTo ?? folder];
    const paths = starts.map((start) => resolve(start, file.replaceAll('\\', '/')));
    const path = pathFrom(top, paths.findLast(existsSync) ?? (paths[0] as string));
    const scripts = built.flatMap((one) =>
      one.has(path) && /\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(path) ? one.path : [],
    );
    if (scripts.length === 0 && UNBUILT.test(path)) unbuilt.add(path);
    return (scripts.length > 0 ? scripts : /\.m?js$/.test(path) ? [path] : []).map((one) =>
      one.replace(/\.min\.js$/, '.js'),
    );
  });
  const uses = messages.flatMap((entry) =>
    [...new Set(entry.references.flatMap((one) => scriptsOf(placeOf(one).file)))].map((script) => ({
      script,
      entry,
    })),
  );
  const [example] = unbuilt;
  if (example)
    warn({
      code: 'no-script',
      message: `no script gets the messages of ${example}${unbuilt.size > 1 ? ' and of other sources' : ''}`,
      remedy: 'name the script that it is built into, as in --script "build/index.js=src/**"',
    });
  else if (messages.length > 0 && messages.every(({ references }) => references.length === 0))
    warn({
      code: 'no-script',
      message: 'the file has no references, so no script gets its messages',
      remedy: 'merge it with a template that has references',
    });
  return new Map(
    [...groupedBy(uses, ({ script }) => script)].map(([script, some]) => [
      script,
      some.map(({ entry }) => entry),
    ]),
  );
}

function pluginAround(folder: string): string | undefined {
  const isTop =
    existsSync(folder) && frameworksIn(folder, readdirSync(folder)).some(({ name }) => name === 'WordPress');
  const isLast = existsSync(resolve(folder, '.git')) || dirname(folder) === folder;
  return isTop ? folder : isLast ? undefined : pluginAround(dirname(folder));
}
