import { errorCode } from '../diagnostics/system-failure';

/** Writes to standard output, and returns the status of a command that had nothing else to do. */
export function print(text: string): 0 {
  write(process.stdout, text);
  return 0;
}

export function printError(text: string): void {
  if (text !== '') write(process.stderr, text);
}

function write(stream: NodeJS.WriteStream, text: string): void {
  if (!stream.listeners('error').includes(onClosed)) stream.on('error', onClosed);
  stream.write(text);
}

/** A reader such as `head` may stop listening. Any other failure to write means output was lost. */
function onClosed(error: Error): void {
  if (errorCode(error) === 'EPIPE' || process.exitCode === 2) return;
  process.exitCode = 2;
  printError(`potsmith: error: cannot write the output: ${error.message} [unwritable]\n`);
}
