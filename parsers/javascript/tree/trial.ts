import type * as ChildProcess from 'node:child_process';

/** Parses with part of the stack already spent, so that whatever passes has room to spare here. */
const TRIAL = `
  const { swc, source, grammars } = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
  const { parseSync } = require(swc);
  const accepts = (grammar) => { try { return parseSync(source, grammar); } catch { return false; } };
  const descend = (levels) => (levels ? descend(levels - 1) + 1 : grammars.some(accepts));
  descend(4000);`;

/** Milliseconds to wait for a parser: many times what a source of this length takes, unless it is hostile. */
export function timeoutFor(source: string): number {
  return 4000 + Math.ceil(source.length / 500);
}

/** Whether SWC gets through the source, which is tried in a process of its own. */
export function survivesTrial(source: string, grammars: readonly object[]): boolean {
  const { spawnSync }: typeof ChildProcess = require('node:child_process');
  const trial = spawnSync(process.execPath, ['-e', TRIAL], {
    input: JSON.stringify({ swc: require.resolve('@swc/core'), source, grammars }),
    stdio: ['pipe', 'ignore', 'ignore'],
    timeout: timeoutFor(source),
    killSignal: 'SIGKILL',
  });
  return trial.status === 0;
}
