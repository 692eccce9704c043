import type * as Swc from '@swc/core';
import type { SourceError } from '../../source-error';
import { CLOSES_TYPE } from '../casts';
import { guardStack } from './stack-guard';
import { toSourceError } from './swc-error';

const SHARED = { target: 'esnext', isModule: 'unknown', decorators: true };
const JAVASCRIPT = {
  ...SHARED,
  syntax: 'ecmascript',
  jsx: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  autoAccessors: true,
  decoratorsBeforeExport: true,
  explicitResourceManagement: true,
  exportDefaultFrom: true,
  functionBind: true,
  importAttributes: true,
};
const SLOPPY = { ...JAVASCRIPT, isModule: false };
const FLOW = { ...SHARED, syntax: 'flow', jsx: true, all: true, enums: true, components: true };
const TYPESCRIPT = { ...SHARED, syntax: 'typescript' };
const TSX = { ...TYPESCRIPT, tsx: true };
const TYPESCRIPT_COMMONJS = { ...TYPESCRIPT, isModule: 'commonjs' };

const FLOW_PRAGMA = /@flow\b/;
const CLOSING_TAG = /<\/|\/>/;

/** The grammars to try, likeliest first: projects put JSX and Flow in files of any extension. */
function grammarsFor(source: string, typed: boolean): readonly object[] {
  const typescript = CLOSING_TAG.test(source) ? [TSX, TYPESCRIPT] : [TYPESCRIPT];
  if (CLOSES_TYPE.test(source)) typescript.reverse();
  if (typed) return [...typescript, TYPESCRIPT_COMMONJS, JAVASCRIPT, SLOPPY, FLOW];
  return FLOW_PRAGMA.test(source) ? [FLOW, JAVASCRIPT, SLOPPY] : [JAVASCRIPT, SLOPPY, FLOW, ...typescript];
}

/** SWC's tree by the first grammar that accepts the source. Otherwise throws the error that came latest. */
export function parseTree(source: string, typed: boolean): Swc.Program {
  // The native module takes longer to load than a small project takes to skim.
  const swc: typeof Swc = require('@swc/core');
  let latest: SourceError | undefined;
  const grammars = grammarsFor(source, typed);
  const code = withStandIns(source);
  guardStack(code, grammars);
  for (const grammar of grammars) {
    try {
      return swc.parseSync(code, grammar as Swc.ParseOptions);
    } catch (thrown) {
      const error = toSourceError(thrown, source);
      if (!latest || error.start > latest.start) latest = error;
    }
  }
  throw latest;
}

/**
 * SWC's spans skip a leading U+FEFF, and it refuses U+FFFD, which stands for an undecodable byte, in
 * a name. A blank and a letter of as many bytes take their places; texts are read from the source.
 */
function withStandIns(source: string): string {
  return source.replace(/^\uFEFF/, '\u2000').replaceAll('\uFFFD', '\u1E01');
}
