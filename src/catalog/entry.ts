import { compareText } from '../diagnostics/order';

/** What identifies a message. An empty context is not the same as none. */
export interface MessageId {
  readonly msgid: string;
  readonly context?: string | undefined;
}

export interface SourceText extends MessageId {
  readonly plural?: string | undefined;
}

/** One entry of a template or a translation. The header is the entry whose msgid is empty. */
export interface Entry extends SourceText {
  /** One for a singular message, one for each form of a plural. Empty strings in a template. */
  readonly translations: readonly string[];
  /** The translator's own comments, a line each. */
  readonly comments: readonly string[];
  /** The programmer's comments, a line each. */
  readonly notes: readonly string[];
  /** `file:line` or `file`, as a PO file has them. */
  readonly references: readonly string[];
  readonly flags: readonly string[];
  /** Flags from `#=` lines, which gettext keeps apart from the others. */
  readonly stickyFlags?: readonly string[] | undefined;
  /** The text that a fuzzy translation was made for. */
  readonly previous?: Partial<SourceText> | undefined;
  readonly obsolete?: boolean | undefined;
  /** Where its msgid stands, if it was read from a file. */
  readonly line?: number | undefined;
}

/** The key that runtimes look a message up by. */
export function keyOf({ msgid, context }: MessageId): string {
  return context === undefined ? msgid : `${context}\u0004${msgid}`;
}

export function sourcesOf({ msgid, plural }: SourceText): string[] {
  return plural === undefined ? [msgid] : [msgid, plural];
}

export function isHeader({ msgid, context, obsolete }: Entry): boolean {
  return msgid === '' && context === undefined && !obsolete;
}

/** By msgid, then by context, with none first. */
export function compareIds(a: MessageId, b: MessageId): number {
  if (a.msgid !== b.msgid) return compareText(a.msgid, b.msgid);
  if (a.context === undefined || b.context === undefined) {
    return Number(a.context !== undefined) - Number(b.context !== undefined);
  }
  return compareText(a.context, b.context);
}
