import { SourceError, tooDeep } from '../../source-error';
import type * as Babel from './babel';
import { type CrashRisk, crashRiskIn } from './crash-risk';
import { swcSurvives, swcTree } from './swc';
import type { Tree } from './walk';

/** A script's tree. SWC is the faster parser; Babel accepts more, and cannot end the process. */
export function parseTree(source: string, typed: boolean, mayCrash = true, isRetry = false): Tree {
  const risk = mayCrash && crashRiskIn(source);
  const outcome = risk ? babelFirst(source, typed, risk) : (isRetry ? swcTree : swcFirst)(source, typed);
  if (outcome instanceof SourceError) throw outcome;
  return outcome;
}

function swcFirst(source: string, typed: boolean): Tree | SourceError {
  const bySwc = swcTree(source, typed);
  return bySwc instanceof SourceError ? better(bySwc, babelTree(source, typed), source) : bySwc;
}

/** Babel's stack holds only a few hundred brackets, so what it gives up on may still be within the limit. */
function babelFirst(source: string, typed: boolean, risk: CrashRisk): Tree | SourceError {
  const byBabel = babelTree(source, typed);
  if (byBabel && !(byBabel instanceof SourceError)) return byBabel;
  const isHopeless = risk.extreme && !byBabel;
  if (isHopeless || !swcSurvives(source, typed)) return byBabel ?? tooDeep(risk.start);
  const bySwc = swcTree(source, typed);
  return bySwc instanceof SourceError ? better(bySwc, byBabel, source) : bySwc;
}

/** If Babel got to a later line, what stopped SWC was no fault, unless it is a template left open. */
function better(
  bySwc: SourceError,
  byBabel: Tree | SourceError | undefined,
  source: string,
): Tree | SourceError {
  if (!(byBabel instanceof SourceError)) return byBabel ?? bySwc;
  return /^[^`\n]*\n/.test(source.slice(bySwc.start, byBabel.start)) ? byBabel : bySwc;
}

function babelTree(source: string, typed: boolean): Tree | SourceError | undefined {
  return (require('./babel') as typeof Babel).babelTree(source, typed);
}
