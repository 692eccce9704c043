/** Cheap evidence that a run with no configuration has missed much. */

import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Entry } from '../../catalog/entry';
import { keyOf } from '../../catalog/entry';
import { isOwnTemplate } from '../../catalog/header';
import { isMessage } from '../../catalog/state';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { attempt, hasErrors } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { counted } from '../../diagnostics/wording';
import { readPo } from '../../formats/po/read';
import type { Settings } from '../../options/settings';
import { frameworksIn, mayBeManifest, UNRELATED } from '../../sources/frameworks';
import { normalised } from '../../system/decode';
import { pathFrom, relativeTo } from '../../system/paths';
import { borrowBytes } from '../../system/read';
import type { Built } from './catalogs';

/** Of a project's own template, a run should find this share. */
const ENOUGH = 0.9;
const [LARGE, SAMPLE] = [2000, 40];

/** `paths` are those of all the files that the run met. */
export function setupWarnings(run: Built, paths: readonly string[], { root, cwd }: Settings): Diagnostic[] {
  if (hasErrors(run.diagnostics) && run.fileCount > 0) return [];
  const related = (some: readonly string[]) =>
    some.map(relativeTo(root)).filter((path) => !UNRELATED.test(path));
  const warning = (path: string, message: string): Diagnostic[] => [
    {
      severity: 'warning',
      code: 'needs-setup',
      file: pathFrom(cwd, join(root, path)),
      message,
      remedy: 'run potsmith setup, which works out the settings',
    },
  ];
  const catalog = fullestCatalog(
    root,
    related(paths.filter((path) => path.endsWith('.pot') || path.endsWith('.po'))),
  );
  if (catalog && seemsFound(catalog.bytes, run)) return [];
  const messages = catalog ? messagesIn(catalog.bytes) : [];
  if (catalog && messages.length > 0) {
    const found = new Set(
      run.templates.flatMap(({ entries, bytes }) => (entries ?? messagesIn(Buffer.from(bytes))).map(keyOf)),
    );
    const count = messages.filter((entry) => found.has(keyOf(entry))).length;
    if (count >= messages.length * ENOUGH) return [];
    return warning(
      catalog.path,
      `this run finds ${count} of the ${counted(messages.length, 'message')} in this file`,
    );
  }
  const framework = frameworksIn(root, paths.filter(mayBeManifest).map(relativeTo(root))).find(
    ({ reading }) => reading,
  );
  return framework
    ? warning(
        framework.file,
        `this project uses ${framework.name}, whose messages the defaults do not all find`,
      )
    : [];
}

/** The largest template that another tool has written or, in a project that has no template at all, the largest translation. */
function fullestCatalog(root: string, paths: readonly string[]) {
  const sizeOf = (path: string) => statSync(join(root, path), { throwIfNoEntry: false })?.size ?? 0;
  const largest = (pattern: RegExp) =>
    paths.filter((path) => pattern.test(path)).sort((a, b) => sizeOf(b) - sizeOf(a) || compareText(a, b));
  const pots = largest(/\.pot$/);
  const [path] = pots.length > 0 ? pots : largest(/\.po$/);
  const isOwn = (head: Buffer) =>
    pots.length > 0 && isOwnTemplate(normalised(head.toString('utf8', 0, 4096)));
  const bytes = path && attempt(() => Buffer.from(borrowBytes(join(root, path), path, isOwn)), []);
  if (!path || !bytes || isOwn(bytes)) return undefined;
  return { path, bytes };
}

/** Spares the parsing of a large catalog, if the run has all of a sample of its short msgids, and about as many. */
function seemsFound(catalog: Buffer, { templates }: Built): boolean {
  const lines = catalog.toString('latin1').match(/\nmsgid ".*/g) ?? [];
  const count = templates.reduce((sum, one) => sum + one.count, 0);
  if (lines.length < LARGE || count < lines.length * ENOUGH) return false;
  const short = lines.filter(({ length }) => length > 10 && length < 70);
  const sample = short.filter((_, at) => at % Math.ceil(short.length / SAMPLE) === 0);
  const texts = templates.map(({ bytes }) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  return (
    sample.length > 0 &&
    sample.every((line) => texts.some((text) => text.includes(line.trimEnd(), 0, 'latin1')))
  );
}

function messagesIn(bytes: Buffer): Entry[] {
  return attempt(() => readPo(bytes, '').entries.filter(isMessage), []) ?? [];
}
