import type * as ChildProcess from 'node:child_process';
import { MAX_DEPTH, tooDeep } from '../../source-error';

const OPENER = /[([{]/;
const CLOSER = /[)\]}]/;
const TAG = /<\/|\/>|<(?=[\w$>])/;
const SEPARATOR = /[,;]|\n(?=(?:const|let|var|function|export|import|class) )/;
const OPERATOR =
  /[-+*/%=?:.<!~&|^`]|\b(?:if|for|while|with|do|new|typeof|keyof|void|await|yield|delete|as|in|extends)\b/;
const TEXT = /'(?:[^'\\\n]|\\.){0,2000}'|"(?:[^"\\\n]|\\.){0,2000}"|\/\/.*/;
const DOUBTFUL_TEXT =
  /`(?:[^`\\$]|\\.|\$(?!\{)){0,2000}`|\/\*[\s\S]{0,2000}?\*\/|(?<=[(,=:[] ?)\/(?:[^/\\\n]|\\.){1,2000}\//;
/** A chain of these nests, whatever separates its links. */
const ELSE = /\belse\b/;

const STRUCTURE = [OPENER, CLOSER, TAG, SEPARATOR, OPERATOR, ELSE]
  .map((part) => `(${part.source})`)
  .join('|');

/** Without a parser, code cannot be told from text for sure, so depth is gauged several ways. */
const READINGS = [[], [TEXT], [TEXT, DOUBTFUL_TEXT]].map(
  (skipped) => new RegExp([...skipped.map(({ source }) => source), STRUCTURE].join('|'), 'g'),
);

/** A level of operators takes less than half the stack that a bracket takes. */
const OPERATOR_WEIGHT = 0.5;

/** Parses with part of the stack already spent, so that whatever passes has room to spare here. */
const TRIAL = `
  const { swc, source, grammars } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
  const { parseSync } = require(swc);
  const accepts = (grammar) => { try { return parseSync(source, grammar); } catch { return false; } };
  const descend = (levels) => (levels ? descend(levels - 1) + 1 : grammars.some(accepts));
  descend(4000);`;
const TRIAL_TIMEOUT_MS = 60_000;

/**
 * SWC recurses on the native stack, and a few thousand levels end the whole process. Source that
 * might be that deep is first tried in a process of its own; if that dies, this throws.
 */
export function guardStack(source: string, grammars: readonly object[]): void {
  if (source.length <= MAX_DEPTH) return;
  const suspect = READINGS.map((reading) => whereDeep(source, reading)).findLast((at) => at !== undefined);
  if (suspect === undefined) return;
  const { spawnSync }: typeof ChildProcess = require('node:child_process');
  const trial = spawnSync(process.execPath, ['-e', TRIAL], {
    input: JSON.stringify({ swc: require.resolve('@swc/core'), source, grammars }),
    stdio: ['pipe', 'ignore', 'ignore'],
    timeout: TRIAL_TIMEOUT_MS,
  });
  if (trial.status !== 0) throw tooDeep(suspect);
}

/** Where an overestimate of the parser's depth first passes the limit. */
function whereDeep(source: string, reading: RegExp): number | undefined {
  const outer: { base: number; tags: number; operators: number }[] = [];
  let level = { base: 0, tags: 0, operators: 0 };
  const depth = () => level.base + level.tags + level.operators * OPERATOR_WEIGHT;
  for (const { 1: opener, 2: closer, 3: tag, 4: separator, 5: operator, 6: link, index } of source.matchAll(
    reading,
  )) {
    if (opener) {
      level.operators++;
      outer.push(level);
      level = { base: depth() + 1, tags: 0, operators: 0 };
    } else if (closer) level = outer.pop() ?? level;
    else if (tag) level.tags = Math.max(0, level.tags + (tag === '<' ? 1 : -1));
    else if (separator) level.operators = 0;
    else if (operator) level.operators++;
    else if (link) level.base += OPERATOR_WEIGHT;
    if (depth() > MAX_DEPTH) return index;
  }
  return undefined;
}
