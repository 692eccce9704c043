import type { Hole } from '../inline-scripts';
import type { Comment } from '../syntax';
import type { Transcript } from '../transcript/transcript';

/** What is known so far of a page. */
export interface Page {
  readonly source: string;
  /** Its code. A stretch of markup is written as an array of the expressions in it. */
  readonly program: Transcript;
  readonly comments: Comment[];
  /** What does not reach the browser as it is written. */
  readonly holes: Hole[];
}
