import type * as Swc from '@swc/core';
import { SourceError } from '../../source-error';
import { CLOSES_TYPE } from '../casts';
import { Spans } from './spans';
import { toSourceError } from './swc-error';
import { survivesTrial } from './trial';
import type { Tree } from './walk';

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

/** SWC's tree by the first grammar that accepts the source. Otherwise the error that came latest. */
export function swcTree(source: string, typed: boolean): Tree | SourceError {
  const swc = loadSwc();
  const code = withStandIns(source);
  const errors: SourceError[] = [];
  for (const grammar of grammarsFor(source, typed)) {
    try {
      return { program: swc.parseSync(code, grammar as Swc.ParseOptions), spans: new Spans(source, 'bytes') };
    } catch (thrown) {
      errors.push(toSourceError(thrown, source));
    }
  }
  return errors.reduce((latest, error) => (error.start > latest.start ? error : latest));
}

/** Whether `swcTree` would return, and soon. */
export function swcSurvives(source: string, typed: boolean): boolean {
  loadSwc();
  return survivesTrial(withStandIns(source), grammarsFor(source, typed));
}

/** The native module takes longer to load than a small project takes to skim. */
function loadSwc(): typeof Swc {
  try {
    return require('@swc/core');
  } catch {
    throw new SourceError(
      `this file needs SWC, whose binary for ${process.platform}-${process.arch} is missing or does not load; ` +
        'to reinstall it, delete node_modules and run `npm install --include=optional` on this machine',
      0,
      'installation',
    );
  }
}

/**
 * SWC's spans skip a leading U+FEFF, and it refuses U+FFFD, which stands for an undecodable byte, in
 * a name. A blank and a letter of as many bytes take their places; texts are read from the source.
 */
function withStandIns(source: string): string {
  return source.replace(/^\uFEFF/, '\u2000').replaceAll('\uFFFD', '\u1E01');
}
