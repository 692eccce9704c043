import { type Diagnostic, hasErrors } from '../../diagnostics/diagnostic';
import type { Settings } from '../../options/settings';
import { filterWarnings } from '../../sources/filters';
import { likelyKeyword } from '../../sources/likely-keyword';
import { readingOf } from '../../sources/read-sources';
import { type Survey, type Surveyor, surveyOf } from '../../sources/survey';
import type { Tree } from '../../sources/trees/tree';
import { type Built, templatesOf } from './catalogs';
import { resultCacheFor } from './result-cache';

const NO_SOURCES: Diagnostic = {
  severity: 'error',
  code: 'no-sources',
  message: 'no source file found',
  remedy: 'check the paths, --exclude and .gitignore, or name a language with --language',
};

/** A tree's templates. A stored result has no entries, so one serves only if nobody `needsEntries`. */
export async function build(tree: Tree, surveyor: Surveyor, needsEntries: boolean): Promise<Built> {
  const { settings, cache } = surveyor;
  const survey = await surveyOf(tree, surveyor);
  const filtered = filterWarnings(survey.files, settings.cwd);
  const results = cache && !needsEntries ? resultCacheFor(survey, settings) : undefined;
  const stored = results?.load();
  const built = stored ?? (await builtAfresh(survey, surveyor, settings));
  if (!stored) await results?.save(built);
  return { ...built, diagnostics: [...built.diagnostics, ...(await filtered)] };
}

async function builtAfresh(survey: Survey, surveyor: Surveyor, settings: Settings): Promise<Built> {
  const { sources, fileCount, diagnostics } = readingOf(survey, surveyor);
  if (fileCount === 0 && !hasErrors(diagnostics)) diagnostics.push(NO_SOURCES);
  const templates = templatesOf(sources, settings, diagnostics);
  const isBarren = sources.length === 0 && !hasErrors(diagnostics);
  return {
    templates,
    fileCount,
    diagnostics,
    hint: isBarren ? hintFor(await likelyKeyword(survey.files)) : undefined,
  };
}

function hintFor(keyword: string | undefined): string {
  return keyword
    ? `no keyword is called, but ${keyword}() often is, with a sentence; if it translates, add --keyword '${keyword}'`
    : 'no keyword is called; name the function that translates with --keyword NAME';
}
