import { type Difference, difference, isEmpty } from '../../catalog/difference';
import { compareIds, type Entry } from '../../catalog/entry';
import { type Diagnostic, diagnosticOf, hasErrors, type Outcome } from '../../diagnostics/diagnostic';
import { compareText, inReadingOrder } from '../../diagnostics/order';
import type {
  LocaleOptions,
  ProjectOptions,
  SourceOptions,
  TemplateOptions,
  TranslationOptions,
  Written,
} from '../../options/options';
import { resolveSettings, type Settings } from '../../options/settings';
import { collect } from '../../sources/collect';
import { type Reading, readSources } from '../../sources/read-sources';
import { templateEntry } from '../../sources/template-entry';
import { forComparing, readRevision } from './read-revision';

export type DiffOptions = Written<
  Omit<SourceOptions, 'cache' | 'cacheDir'> &
    ProjectOptions &
    Pick<TemplateOptions, 'formatFlags'> &
    Pick<LocaleOptions, 'domain'> &
    Pick<TranslationOptions, 'ref'>
>;

export interface DiffResult extends Outcome {
  /** The domains that differ, by name. A message that has only moved is no difference. */
  readonly domains: readonly (Difference & { readonly domain: string })[];
}

/** Does the work of `potsmith diff`. Rejects only for bad options. */
export async function diff(options: DiffOptions = {}): Promise<DiffResult> {
  return diffWith(await resolveSettings(options));
}

export async function diffWith(settings: Settings): Promise<DiffResult> {
  const { ref = 'HEAD', domain: wanted } = settings;
  let past: Reading;
  try {
    past = await readRevision(ref, settings);
  } catch (thrown) {
    return { status: 2, diagnostics: [diagnosticOf(thrown)], domains: [] };
  }
  const present = await readSources(forComparing(settings));
  const [before, after] = [entriesByDomain(past), entriesByDomain(present)];
  const names = [...new Set([...before.keys(), ...after.keys()])].sort(compareText);

  const diagnostics = inReadingOrder([...presentDiagnostics(present, past), ...pastErrors(past, ref)]);
  if (past.fileCount + present.fileCount === 0 && !hasErrors(diagnostics)) {
    diagnostics.push({ severity: 'error', code: 'no-sources', message: 'no source file found' });
  }
  // The messages of a file that cannot be read would seem to be removed.
  if (hasErrors(diagnostics)) return { status: 2, diagnostics, domains: [] };

  const absent = wanted?.filter((domain) => !names.includes(domain)) ?? [];
  const domains = names
    .filter((domain) => !wanted?.length || wanted.includes(domain))
    .map((domain) => ({
      domain,
      ...difference(before.get(domain) ?? [], after.get(domain) ?? [], ['plural', 'notes', 'flags']),
    }))
    .filter((found) => !isEmpty(found));
  return { status: 0, diagnostics: [...diagnostics, ...absent.map(unusedDomain)], domains };
}

function entriesByDomain({ sources, diagnostics }: Reading): Map<string, Entry[]> {
  const domains = [...collect(sources, diagnostics)];
  return new Map(
    domains.map(([domain, all]) => [domain, all.sort(compareIds).map((one) => templateEntry(one))]),
  );
}

/** A path or a glob that found something in the revision is not missing: its messages were removed. */
function presentDiagnostics(present: Reading, past: Reading): Diagnostic[] {
  const isAbsence = ({ code }: Diagnostic) => code === 'missing-path' || code === 'no-match';
  const subjectOf = ({ file, message }: Diagnostic) => file ?? message;
  const absentBefore = new Set(past.diagnostics.filter(isAbsence).map(subjectOf));
  return present.diagnostics.filter((one) => !isAbsence(one) || absentBefore.has(subjectOf(one)));
}

/** The past cannot be mended, so its errors are warnings. That a path did not exist yet is no fault. */
function pastErrors({ diagnostics }: Reading, ref: string): Diagnostic[] {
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
