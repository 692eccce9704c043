import type { Comment, Query, Syntax, SyntaxWarning } from '../../syntax';
import { isWithin } from '../is-within';
import type { RuntimeReader, Site } from '../runtime';
import type { Lookup } from '../tree/call-of';
import type { Scope } from '../tree/scope';
import type { Tree, TreeNode } from '../tree/walk';
import { addUse } from './add-use';
import { disabledBlocks } from './disabled';
import { type Export, exportsOf, renamedExports } from './exports';
import { Names } from './names';
import { notesByNode, noteText } from './notes';
import { useOf } from './use-of';

/** Takes the tags and calls that are ttag's. */
export class TtagReader implements RuntimeReader {
  readonly #names: Names;
  readonly #exports: Export[] = [];

  constructor(
    private readonly query: Query,
    renames: Map<string, string>,
  ) {
    this.#names = new Names(renames);
  }

  enter(node: TreeNode, scope: Scope): void {
    this.#names.enter(node, scope);
    for (const one of exportsOf(node, scope)) this.#exports.push(one);
  }

  take(sites: readonly Site[], tree: Tree, syntax: Syntax, shared: Omit<Lookup, 'scope'>): Site[] {
    this.#names.finish();
    const disabled = disabledBlocks(tree, syntax.comments);
    const notes = notesByNode(tree, syntax.comments);
    const used = new Set<Comment>();
    const others: Site[] = [];
    const strays: number[] = [];
    for (const site of sites) {
      const { node, scope } = site;
      const use = useOf(node, scope, this.#names);
      const span = tree.spans.of(node);
      if (!use) others.push(site);
      else if (isWithin(disabled, span.start)) continue;
      else if (use.stray && !this.query.chosen?.has(use.name)) strays.push(span.start);
      else {
        const comments = notes.get(node) ?? [];
        for (const comment of comments) used.add(comment);
        addUse(syntax, use, { ...span, note: noteText(comments) }, { ...shared, scope });
      }
    }
    dropComments(syntax, used);
    if (strays.length > 0) syntax.warnings.push(strayWarning(strays));
    for (const warning of renamedExports(this.#exports, this.#names, this.query, tree.spans))
      if (!isWithin(disabled, warning.start)) syntax.warnings.push(warning);
    return others;
  }
}

/** The engine's own rules for comments would add these notes a second time. */
function dropComments({ comments }: Syntax, used: ReadonlySet<Comment>): void {
  for (const comment of comments.splice(0)) if (!used.has(comment)) comments.push(comment);
}

function strayWarning(starts: readonly number[]): SyntaxWarning {
  const subject = starts.length === 1 ? 'this message is' : `this message and ${starts.length - 1} more are`;
  return {
    code: 'unread-tag',
    message: `${subject} not extracted, as the tag or function is not imported from ttag`,
    remedy: 'if it comes from a TTag instance or a module of yours, name it: -k t -k jt -k ngettext:1,2',
    start: starts.reduce((first, start) => Math.min(first, start)),
  };
}
