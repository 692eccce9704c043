import type { Comment } from '../../syntax';
import { leadingComments } from '../leading';
import { type Tree, type TreeNode, walk } from '../tree/walk';
import { BLOCKS } from './disabled';

const TAG = /^\s*translator:\s*/i;
/** A note goes to every message below it, so their number times that of the messages must stay small. */
const MOST_NOTES = 20;

/** For each node, the `translator:` comments before it and before what holds it, up to its block. */
export function notesByNode(tree: Tree, comments: readonly Comment[]): Map<TreeNode, readonly Comment[]> {
  const { program, spans } = tree;
  const leading = leadingComments(spans.source, comments, ({ text }) => TAG.test(text));
  const notes = new Map<TreeNode, readonly Comment[]>();
  if (leading.size === 0) return notes;
  walk<readonly Comment[]>(tree, [], (node, outer) => {
    if ((node as object) === program || BLOCKS.has(node.type)) return [];
    // SWC gives a property no span, but its key has one.
    const placed = 'span' in node ? node : 'key' in node ? node.key : undefined;
    const start = placed && 'span' in placed ? spans.of(placed).start : -1;
    const own = leading.get(start);
    leading.delete(start);
    const all = own ? [...outer, ...own].slice(-MOST_NOTES) : outer;
    if (all.length > 0) notes.set(node, all);
    return all;
  });
  return notes;
}

/** ttag leaves the tag out of a note. */
export function noteText(comments: readonly Comment[]): string | undefined {
  return comments.map(({ text }) => text.replace(TAG, '').trimEnd()).join('\n') || undefined;
}
