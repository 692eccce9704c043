import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Entry } from './entry';
import type { Leaf } from './keyed/leaf';
import type { PluralRule } from './plurals/rule';

/**
 * The messages of one locale, whatever their file's format. A text with a key has that as its
 * context, and the source language's text as its msgid, or else the key again. A plural category that no form
 * of the rule stands for is an entry of its own, whose context is the plural's, a dot and the category.
 */
export interface Catalog {
  /** A template has none. */
  readonly locale: string | undefined;
  readonly sourceLocale?: string | undefined;
  /** What numbers the forms of its plurals. */
  readonly rule: PluralRule;
  /** The one that it had as a PO or MO file. */
  readonly header?: Entry | undefined;
  /** Without the header. */
  readonly entries: readonly Entry[];
  /** What entries cannot say of a file with keys: its values that are not text, and the paths that its keys do not tell. */
  readonly skeleton?: readonly Leaf[] | undefined;
  /** The name of the one `<file>` that an XLIFF document has them in. */
  readonly original?: string | undefined;
  /** What is wrong with the rule that its file states. `rule` is then the language's usual one. */
  readonly ruleFault?: Diagnostic | undefined;
  /** Why the skeleton that its file has cannot be read. */
  readonly skeletonFault?: Diagnostic | undefined;
}
