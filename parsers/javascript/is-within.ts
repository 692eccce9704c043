import { countBefore } from '../line-index';
import type { Span } from '../syntax';

/** Whether one of the spans, which are in order and do not overlap, holds the index. */
export function isWithin(sorted: readonly Span[], at: number): boolean {
  return at < (sorted[countBefore(sorted, ({ start }) => start <= at) - 1]?.end ?? 0);
}
