/** The contract for a runtime whose messages are known by what a script imports, where no keyword could describe them. */
import type { MessageElement, Query, Span, Syntax } from '../syntax';
import type { Script } from './script';
import type { Outline } from './skim/outline';
import type { Application, Lookup } from './tree/call-of';
import type { Scope } from './tree/scope';
import type { Tree, TreeNode } from './tree/walk';

export interface Site {
  readonly node: Application;
  readonly scope: Scope;
}

/** Follows the reading of one script's tree. */
export interface RuntimeReader {
  /** Hears of each node, parents first, while the scopes are still incomplete. */
  enter(node: TreeNode, scope: Scope): void;
  /** Adds its messages to `syntax`, which has its comments by now. Returns the sites that are left for keywords. */
  take(sites: readonly Site[], tree: Tree, syntax: Syntax, shared: Omit<Lookup, 'scope'>): readonly Site[];
}

/** A statement or a brace for SWC to read, unless its message is known already. */
export interface Part extends Span {
  readonly element?: MessageElement | undefined;
}

export interface Runtime {
  /** A quick test of the text. `renames` has what the other parts of a component have imported. */
  mayBeIn(text: string, query: Query, renames?: ReadonlyMap<string, string>): boolean;
  /** Loads the runtime's code. */
  reader(script: Script, renames: Map<string, string>): RuntimeReader;
  /** For the skim: the parts of a script, in order, that give its reader all that it needs. Throws `UNCERTAIN`. */
  excerpt?(outline: Outline, query: Query): Part[];
}
