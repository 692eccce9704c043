import { writeSync } from 'node:fs';
import { errorCode } from '../diagnostics/system-failure';
import { type Channel, DESCRIPTORS, isTerminal } from './terminal';

/** Writes to standard output, and returns the status of a command that had nothing else to do. */
export function print(text: string): 0 {
  write('stdout', text);
  return 0;
}

export function printError(text: string): void {
  if (text !== '') write('stderr', text);
}

/** Channels whose stream may still hold text, which a direct write would overtake. */
const streamed = new Set<Channel>();

/** A file or pipe mostly takes all at once. The stream, slow to make, is for terminals, waiting and failing. */
function write(channel: Channel, text: string): void {
  let rest = Buffer.from(text);
  try {
    if (!streamed.has(channel) && !isTerminal(channel))
      rest = rest.subarray(writeSync(DESCRIPTORS[channel], rest));
  } catch {
    // The stream tries again.
  }
  if (rest.length === 0) return;
  if (!streamed.has(channel)) process[channel].on('error', onClosed);
  streamed.add(channel);
  process[channel].write(rest);
}

/** A reader such as `head` may stop listening. Any other failure to write means output was lost. */
function onClosed(error: Error): void {
  if (errorCode(error) === 'EPIPE' || process.exitCode === 2) return;
  process.exitCode = 2;
  printError(`potsmith: error: cannot write the output: ${error.message} [unwritable]\n`);
}
