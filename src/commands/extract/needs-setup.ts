/** Cheap evidence that a run with no configuration has missed much. */

import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Entry } from '../../catalog/entry';
import { keyOf } from '../../catalog/entry';
import { isOwnTemplate } from '../../catalog/header';
import { isMessage } from '../../catalog/state';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { attempt } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { counted } from '../../diagnostics/wording';
import { readPo } from '../../formats/po/read';
import type { Settings } from '../../options/settings';
import { frameworksIn, UNRELATED } from '../../sources/frameworks';
import { normalised } from '../../system/decode';
import { pathFrom, relativeTo, slashed } from '../../system/paths';
import { readBytes } from '../../system/read';
import type { ExtractRun } from './catalogs';

/** Of a project's own template, a run should find this share. */
const ENOUGH = 0.9;

/** `paths` are those of all the files that the run met. */
export function setupWarnings(
  run: ExtractRun,
  paths: readonly string[],
  { root, cwd }: Settings,
): Diagnostic[] {
  if (run.status === 2 && run.fileCount > 0) return [];
  const near = paths.map(relativeTo(root)).filter((path) => !UNRELATED.test(path));
  const warning = (path: string, message: string): Diagnostic[] => [
    {
      severity: 'warning',
      code: 'needs-setup',
      file: pathFrom(cwd, join(root, path)),
      message,
      remedy: 'run potsmith setup, which works out the settings',
    },
  ];
  const catalog = fullestCatalog(root, near, run);
  if (catalog) {
    const found = new Set(
      run.templates.flatMap(({ entries, bytes }) => (entries ?? messagesIn(Buffer.from(bytes))).map(keyOf)),
    );
    const count = catalog.messages.filter((entry) => found.has(keyOf(entry))).length;
    if (count >= catalog.messages.length * ENOUGH) return [];
    return warning(
      catalog.path,
      `this run finds ${count} of the ${counted(catalog.messages.length, 'message')} in this file`,
    );
  }
  const framework = frameworksIn(root, near).find(({ reading }) => reading);
  return framework
    ? warning(
        framework.file,
        `this project uses ${framework.name}, whose messages the defaults do not all find`,
      )
    : [];
}

/** The largest template that another tool has written or, in a project that has no template at all, the largest translation. */
function fullestCatalog(root: string, paths: readonly string[], { templates }: ExtractRun) {
  const sizeOf = (path: string) => statSync(join(root, path), { throwIfNoEntry: false })?.size ?? 0;
  const largest = (pattern: RegExp) =>
    paths.filter((path) => pattern.test(path)).sort((a, b) => sizeOf(b) - sizeOf(a) || compareText(a, b));
  const pots = largest(/\.pot$/);
  const [path] = pots.length > 0 ? pots : largest(/\.po$/);
  // The run may just have replaced it.
  const replaced = templates.find((template) => template.path === slashed(join(root, path ?? '')))?.replaced;
  const bytes = path && (replaced ?? attempt(() => readBytes(join(root, path)), []));
  if (!path || !bytes || (pots.length > 0 && isOwnTemplate(normalised(bytes.toString('utf8', 0, 4096)))))
    return undefined;
  const messages = messagesIn(bytes);
  return messages.length > 0 ? { path, messages } : undefined;
}

function messagesIn(bytes: Buffer): Entry[] {
  return attempt(() => readPo(bytes, '').entries.filter(isMessage), []) ?? [];
}
