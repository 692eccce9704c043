import { runInNewContext } from 'node:vm';
import { type ParseError, type ParserOptions, type ParserPlugin, parse } from '@babel/parser';
import { SourceError } from '../../source-error';
import { inSwcShape } from './babel-shapes';
import { Spans } from './spans';
import { timeoutFor } from './trial';
import type { Tree } from './walk';

const OPTIONS: ParserOptions = {
  sourceType: 'unambiguous',
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowNewTargetOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  allowUndeclaredExports: true,
  attachComment: false,
  createParenthesizedExpressions: true,
};
const PROPOSALS: ParserPlugin[] = [
  'asyncDoExpressions',
  'decoratorAutoAccessors',
  'decorators-legacy',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'destructuringPrivate',
  'doExpressions',
  'exportDefaultFrom',
  'functionBind',
  'functionSent',
  'moduleBlocks',
  'partialApplication',
  'sourcePhaseImports',
  'throwExpressions',
  ['optionalChainingAssign', { version: '2023-07' }],
];
const JAVASCRIPT: ParserPlugin[][] = [
  ['jsx', ['pipelineOperator', { proposal: 'fsharp' }]],
  ['jsx', ['pipelineOperator', { proposal: 'hack', topicToken: '%' }]],
  ['jsx', ['flow', { all: true }]],
];
const TYPESCRIPT: ParserPlugin[][] = [['typescript'], ['typescript', 'jsx']];

/**
 * Babel reads on after many faults. Most break a rule about declarations, as a declaration file's
 * `const a: string;` does, and hide nothing. These show that it had to guess at the text.
 */
const GUESSED =
  /^(?:MissingSemicolon|InvalidEscape|InvalidCodePoint|Unterminated|UnexpectedToken|Missing\w*Escape|MissingClosingTag)/;
const LONG = 32 * 1024;
const PLACE = /\.? \(\d+:\d+\)$/;

/** Babel's tree, or the error that came latest. Nothing if it ran out of stack or time. */
export function babelTree(source: string, typed: boolean): Tree | SourceError | undefined {
  const read = () =>
    byFirstGrammar(source, typed ? [...TYPESCRIPT, ...JAVASCRIPT] : [...JAVASCRIPT, ...TYPESCRIPT]);
  try {
    // Babel backtracks, and each level of `<T>(` doubles its work. Only a context can be interrupted.
    return runInNewContext('read()', { read }, { timeout: timeoutFor(source) });
  } catch {
    return undefined;
  }
}

function byFirstGrammar(source: string, grammars: readonly ParserPlugin[][]): Tree | SourceError {
  const faults: (readonly [ParseError, ParserPlugin[]])[] = [];
  // The two kinds of pipeline differ in nothing else.
  for (const grammar of grammars.filter((one) => one !== JAVASCRIPT[1] || source.includes('|>'))) {
    const plugins = [...PROPOSALS, ...grammar];
    const recovered = attempt(source, { plugins, errorRecovery: true });
    if ('program' in recovered) {
      return { program: inSwcShape(recovered.program), spans: new Spans(source, 'indexes') };
    }
    faults.push([recovered, plugins]);
  }
  // What stopped it may only follow from an earlier fault that it read past. A long script is not read again for that.
  const precise = faults.map(([recovered, plugins]) => {
    const strict = source.length > LONG ? recovered : attempt(source, { plugins });
    return 'program' in strict ? recovered : strict;
  });
  const { message, pos } = precise.reduce((latest, fault) => (fault.pos > latest.pos ? fault : latest));
  return new SourceError(message.charAt(0).toLowerCase() + message.slice(1).replace(PLACE, ''), pos);
}

function attempt(source: string, options: ParserOptions): { program: object } | ParseError {
  try {
    const file = parse(source, { ...OPTIONS, ...options });
    return file.errors?.find(({ reasonCode }) => GUESSED.test(reasonCode)) ?? file;
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return thrown as ParseError;
    throw thrown;
  }
}
