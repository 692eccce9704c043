import { hasErrors } from '../../diagnostics/diagnostic';
import { filterWarnings } from '../../sources/filters';
import { likelyKeyword } from '../../sources/likely-keyword';
import { messagesOfScan } from '../../sources/read-sources';
import type { ScanContext, TreeScan } from '../../sources/scan';
import { type Built, domainsOf, templatesOf } from './catalogs';
import { memoryOf, reusing } from './layouts';
import { type ResultCache, resultCacheFor } from './result-cache';

/** A project's templates. A stored result has no entries, so one serves only if nobody `needsEntries`. */
export async function build(
  scan: TreeScan,
  context: ScanContext,
  needsEntries: boolean,
  projectCount: number,
): Promise<Built> {
  const { settings, cache } = context;
  const filtered = filterWarnings(scan.files, settings.cwd);
  const results = cache && !needsEntries ? resultCacheFor(scan, cache, settings, projectCount) : undefined;
  const built = results?.load() ?? (await builtAfresh(scan, context, results));
  const isLasting = scan.diagnostics.length === 0 && !scan.files.some(({ isFleeting }) => isFleeting);
  return {
    ...built,
    key: isLasting ? results?.key : undefined,
    diagnostics: [...built.diagnostics, ...(await filtered)],
  };
}

async function builtAfresh(
  scan: TreeScan,
  context: ScanContext,
  results: ResultCache | undefined,
): Promise<Built> {
  const { settings } = context;
  const { sources, fileCount, diagnostics } = messagesOfScan(scan, context);
  const domains = domainsOf(sources, settings, diagnostics);
  const earlier = results?.loadLast();
  const templates = templatesOf(domains, settings, earlier && reusing(earlier, sources));
  const foundNothing = sources.length === 0 && !hasErrors(diagnostics);
  const hint = foundNothing ? hintFor(await likelyKeyword(scan.files)) : undefined;
  const built = { templates, fileCount, diagnostics, hint };
  // The hint comes from files that hold nothing, which a stored result's key leaves out.
  if (sources.length > 0) await results?.save(built, memoryOf(sources, domains));
  return built;
}

function hintFor(keyword: string | undefined): string {
  return keyword
    ? `no keyword is called, but ${keyword}() often is, with a sentence; if it translates, add --keyword '${keyword}'`
    : 'no keyword is called; name the function that translates with --keyword NAME';
}
