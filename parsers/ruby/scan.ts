import { MAX_DEPTH, tooDeep } from '../source-error';
import type { Layout, Quoted, Region } from './layout';
import { Locals, type TemplateLocals } from './locals';

/** A heredoc whose opener has been passed and whose body starts on a later line. */
export interface Heredoc {
  readonly literal: Quoted;
  readonly terminator: string;
  /** `<<-` and `<<~` let blanks stand before the terminator. */
  readonly indented: boolean;
}

export interface ScanSettings {
  /** A fragment is code from a template: its brackets and variables may come from another tag. */
  readonly isFragment: boolean;
  readonly outer?: TemplateLocals | undefined;
  /** What every name before an ambiguous mark is taken for, whatever the declarations say. */
  readonly assume?: 'variable' | 'method';
  /** Reads the code from a bracket to its partner. Literals hold code, so their steps call back into the scanner. */
  readonly scanBrackets: (scan: Scan, open: number) => void;
}

/** The state that the steps of the scanner share, and the layout that they leave behind. */
export class Scan implements Layout {
  readonly regions: Region[] = [];
  readonly turns: number[] = [];
  readonly locals: Locals;
  /** The end of the latest literal or punctuation variable, such as `$'`. */
  valueEnd = -1;
  /** The end of the latest comment. */
  commentEnd = -1;
  /** The opening bracket of the latest pair to close. */
  closedGroupStart = 0;
  heredocs: Heredoc[] = [];
  /** The end of the line that opened `heredocs`. */
  heredocLineEnd = -1;
  /** Whether the reading of a mark has turned on a name's being a variable. */
  hasGuessed = false;
  #depth = 0;

  constructor(
    readonly source: string,
    public at: number,
    readonly settings: ScanSettings,
  ) {
    this.locals = new Locals(this, at, settings.outer);
  }

  get inText(): boolean {
    return this.turns.length % 2 === 1;
  }

  textFrom(index: number): void {
    if (!this.inText) this.turns.push(index);
  }

  codeFrom(index: number): void {
    if (this.inText) this.turns.push(index);
  }

  descend(index: number): void {
    if (++this.#depth > MAX_DEPTH) throw tooDeep(index);
  }

  ascend(): void {
    this.#depth--;
  }
}
