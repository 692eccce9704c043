import type { GeneratedCode } from '../codegen/generated-code';
import type { TemplateTag } from '../inline-scripts';
import type { Comment } from '../syntax';

/** What is known so far of a page. */
export interface Page {
  readonly source: string;
  /** Its code. A stretch of markup is written as an array of the expressions in it. */
  readonly program: GeneratedCode;
  readonly comments: Comment[];
  /** What does not reach the browser as it is written. */
  readonly templateTags: TemplateTag[];
}
