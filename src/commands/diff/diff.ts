import { type Difference, difference, isEmpty } from '../../catalog/difference';
import { compareIds, type Entry } from '../../catalog/entry';
import { type Diagnostic, diagnosticOf, hasErrors, type Outcome } from '../../diagnostics/diagnostic';
import { compareText, inReadingOrder } from '../../diagnostics/order';
import { configurationFileAbove } from '../../options/config-file';
import type {
  LocaleOptions,
  ProjectOptions,
  RevisionOptions,
  SourceOptions,
  TemplateOptions,
  Written,
} from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';
import { collect, type Source } from '../../sources/collect';
import type { TreeMessages } from '../../sources/read-sources';
import { templateEntry } from '../../sources/template-entry';
import { pathFrom } from '../../system/paths';
import { readBothSides, type Sides } from './sides';

export type DiffOptions = Written<
  SourceOptions &
    ProjectOptions &
    Pick<TemplateOptions, 'formatFlags'> &
    Pick<LocaleOptions, 'domain'> &
    Pick<RevisionOptions, 'ref'>
>;

export interface DiffResult extends Outcome {
  /** The domains that differ, by name. A message that has only moved is no difference. */
  readonly domains: readonly (Difference & { readonly project?: string; readonly domain: string })[];
}

/** Does the work of `potsmith diff`. Rejects only for bad options. */
export async function diff(options: DiffOptions = {}): Promise<DiffResult> {
  return diffWith(await resolveSettings('diff', options));
}

export async function diffWith(settings: Settings): Promise<DiffResult> {
  const { ref = 'HEAD', domain: wanted = [] } = settings;
  let all: Sides[];
  try {
    all = await readBothSides(ref, settings);
  } catch (thrown) {
    return { status: 2, diagnostics: [diagnosticOf(thrown)], domains: [] };
  }
  const compared = all.map((sides) => compare(sides, ref));
  const diagnostics = compared.flatMap((one) => one.diagnostics);
  if (all.every(({ past, present }) => past.fileCount + present.fileCount === 0) && !hasErrors(diagnostics))
    diagnostics.push({ severity: 'error', code: 'no-sources', message: 'no source file found' });
  // The messages of a file that cannot be read would seem to be removed.
  if (hasErrors(diagnostics)) return { status: 2, diagnostics, domains: [] };

  const domains = compared.flatMap((one) => one.domains);
  const absent = wanted.filter((name) => !domains.some(({ domain }) => domain === name));
  return {
    status: 0,
    diagnostics: [...diagnostics, ...absent.map(unusedDomain), ...unusedConfiguration(settings)],
    domains: domains.filter(
      (found) => !isEmpty(found) && (wanted.length === 0 || wanted.includes(found.domain)),
    ),
  };
}

function compare({ project, past, present }: Sides, ref: string) {
  const inUse = collect(present.sources, present.diagnostics).keys();
  const touched = touchedMsgids(past.sources, present.sources);
  const [before, after] = [entriesByDomain(past, touched), entriesByDomain(present, touched)];
  const names = [...new Set([...before.keys(), ...inUse])].sort(compareText);

  const diagnostics = inReadingOrder([
    ...presentDiagnostics(present, past),
    ...pastErrors(past, ref.split('..')[0] || 'HEAD'),
  ]);
  const domains = names.map((domain) => ({
    ...(project !== undefined && { project }),
    domain,
    ...difference(before.get(domain) ?? [], after.get(domain) ?? [], ['plural', 'notes', 'flags']),
  }));
  return { diagnostics, domains };
}

/** The msgids of the files that are not the same on both sides. No other message can differ. */
function touchedMsgids(past: readonly Source[], present: readonly Source[]): Set<string> {
  const msgids = new Set<string>();
  const addUnshared = (own: readonly Source[], others: readonly Source[]) => {
    const twins = new Map(others.map(({ file, messages }) => [file, messages]));
    for (const { file, messages } of own)
      if (twins.get(file) !== messages) for (const { msgid } of messages) msgids.add(msgid);
  };
  addUnshared(past, present);
  addUnshared(present, past);
  return msgids;
}

function entriesByDomain({ sources }: TreeMessages, msgids: ReadonlySet<string>): Map<string, Entry[]> {
  const isTouched = ({ msgid }: { msgid: string }) => msgids.has(msgid);
  const narrowed = sources
    .filter(({ messages }) => messages.some(isTouched))
    .map((source) => ({ ...source, messages: source.messages.filter(isTouched) }));
  const domains = [...collect(narrowed, [])];
  return new Map(
    domains.map(([domain, all]) => [domain, all.sort(compareIds).map((one) => templateEntry(one))]),
  );
}

/** A path or a glob that found something in the revision is not missing: its messages were removed. */
function presentDiagnostics(present: TreeMessages, past: TreeMessages): Diagnostic[] {
  const isAbsence = ({ code }: Diagnostic) => code === 'missing-path' || code === 'no-match';
  const subjectOf = ({ file, message }: Diagnostic) => file ?? message;
  const absentBefore = new Set(past.diagnostics.filter(isAbsence).map(subjectOf));
  return present.diagnostics.filter((one) => !isAbsence(one) || absentBefore.has(subjectOf(one)));
}

/** The past cannot be mended, so its errors are warnings. That a path did not exist yet is no fault. */
function pastErrors({ diagnostics }: TreeMessages, ref: string): Diagnostic[] {
  return diagnostics
    .filter(({ severity, code }) => severity === 'error' && code !== 'missing-path')
    .map((error) => ({
      ...error,
      severity: 'warning',
      message: `in ${ref}: ${error.message}`,
      remedy: 'its messages may be listed as added',
    }));
}

function unusedDomain(domain: string): Diagnostic {
  return { severity: 'warning', code: 'unknown-domain', message: `no source uses the domain "${domain}"` };
}

/** diff needs no folder, so it does not look upwards for a configuration, and may lack the project's keywords. */
function unusedConfiguration({ cwd, config, configFile }: Settings): Diagnostic[] {
  const above = config === undefined && configFile === undefined && configurationFileAbove(cwd);
  if (!above) return [];
  const file = pathFrom(cwd, above);
  const remedy = `run diff in its folder, or add --config ${file}`;
  return [
    {
      severity: 'warning',
      code: 'unused-config',
      file,
      message: 'this configuration is not used from a folder below it',
      remedy,
    },
  ];
}
