/** A file of known findings. One is known by its rule and its texts, so it survives moved lines and not an edit. */
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Failure } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { pathFrom } from '../../system/paths';
import { currentBytes } from '../../system/read';
import type { Output } from '../../system/writing/write';
import type { FileFindings, Finding } from './finding';

const VERSION = 1;
const LONGEST_LABEL = 60;

export interface Baseline {
  readonly path: string;
  readonly name: string;
  readonly was: Buffer | undefined;
  /** By the path from the baseline's folder. Each line is a rule, a digest and, for people, the message. */
  readonly files: ReadonlyMap<string, readonly string[]>;
}

/** Throws `Failure`. */
export function readBaseline(path: string, cwd: string, mayBeNew: boolean): Baseline {
  const name = pathFrom(cwd, path);
  const was = currentBytes(path, name);
  const remedy = 'write it with --update-baseline';
  if (!was && !mayBeNew)
    throw new Failure({ code: 'missing-path', file: name, message: 'no such baseline', remedy });
  const files = was?.length ? filesIn(was) : new Map();
  if (files) return { path, name, was, files };
  throw new Failure({
    code: 'bad-baseline',
    file: name,
    message: 'this is not a baseline that potsmith can read',
    remedy: `delete it, and ${remedy}`,
  });
}

function filesIn(bytes: Buffer): Map<string, string[]> | undefined {
  try {
    const { version, files } = JSON.parse(bytes.toString().trimStart());
    const lists = Object.entries<string[]>(files);
    const isSound = lists.every(([, lines]) => lines.every((line) => typeof line === 'string'));
    return version === VERSION && isSound ? new Map(lists) : undefined;
  } catch {
    return undefined;
  }
}

/** The findings of a report that the baseline does not have. */
export function newFindings({ file, findings }: FileFindings, { path, files }: Baseline): Finding[] {
  const known = new Set(files.get(pathFrom(dirname(path), file.path)));
  return findings.filter((finding) => !linesOf(finding).some((line) => known.has(line)));
}

/** The baseline with these reports. What it has of other files stays, while they exist. */
export function withReports(baseline: Baseline, reports: readonly FileFindings[]): Baseline & Output {
  const folder = dirname(baseline.path);
  const fresh = new Map<string, string[]>();
  for (const { file, findings } of reports) {
    const name = pathFrom(folder, file.path);
    fresh.set(
      name,
      [...new Set([...(fresh.get(name) ?? []), ...findings.flatMap(linesOf)])].sort(compareText),
    );
  }
  const kept = [...baseline.files].filter(([name]) => existsSync(resolve(folder, name)));
  const lists = [...new Map([...kept, ...fresh])]
    .filter(([, lines]) => lines.length > 0)
    .sort(([a], [b]) => compareText(a, b));
  const content = `${JSON.stringify({ version: VERSION, files: Object.fromEntries(lists) }, null, 2)}\n`;
  return { ...baseline, files: new Map(lists), content };
}

function linesOf({ diagnostic, about }: Finding): string[] {
  if (!about) return [];
  const { context, msgid, translations } = about;
  const digest = createHash('sha1')
    .update(JSON.stringify([context, msgid, translations]))
    .digest('hex')
    .slice(0, 12);
  const label = [context, msgid].filter(Boolean).join(' ').slice(0, LONGEST_LABEL).toWellFormed();
  return [`${diagnostic.code} ${digest} ${label}`.trimEnd()];
}
