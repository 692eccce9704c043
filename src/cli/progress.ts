import { counted } from '../diagnostics/wording';
import { printError } from './output';
import { isTerminal, paint } from './terminal';

const FIRST_SHOWN_MS = 400;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  update(done: number, total: number): void;
  clear(): void;
}

/** A bar on standard error, if that is a terminal and the work turns out to be long. */
export function startProgress(): Progress {
  let due = isTerminal('stderr') && process.env.TERM !== 'dumb' ? Date.now() + FIRST_SHOWN_MS : Infinity;
  let isShown = false;
  return {
    update(done, total) {
      if (done === 0 || Date.now() < due) return;
      due = Date.now() + REDRAW_MS;
      isShown = true;
      const filled = Math.floor((done / total) * BAR_WIDTH);
      const bar = paint('cyan', '█'.repeat(filled)) + paint('dim', '░'.repeat(BAR_WIDTH - filled));
      printError(`${CLEAR_LINE}${bar} ${Math.floor((done / total) * 100)}% of ${counted(total, 'file')}`);
    },
    clear() {
      if (isShown) printError(CLEAR_LINE);
      isShown = false;
    },
  };
}
