import type { Comment } from '../../syntax';
import { leadingComments } from '../leading';
import { type Tree, type TreeNode, walk } from '../tree/walk';

/** The nodes that comments speak of. */
export interface Marks {
  /** Those after an `i18n` comment. */
  readonly messages: Set<TreeNode>;
  /** Those after `lingui-extract-ignore`, and their children. */
  readonly ignored: Set<TreeNode>;
}

const MESSAGE = /^(?:\/\/\s*i18n\s*|\/\*\s*i18n\s*\*\/)$/;
const MESSAGE_IN_6 = /^\/\*\* ?i18n\s*\*\/$/;
const IGNORE = /^\/[/*]\s*lingui-extract-ignore\s*(?:\*\/)?$/;

/** A comment belongs to the outermost node that starts after it. */
export function marksIn(tree: Tree, comments: readonly Comment[], major: number): Marks {
  const { program, spans } = tree;
  const after = (...patterns: RegExp[]) =>
    leadingComments(spans.source, comments, ({ start, end }) =>
      patterns.some((pattern) => pattern.test(spans.source.slice(start, end))),
    );
  const [messages, ignored] = [major < 6 ? after(MESSAGE) : after(MESSAGE, MESSAGE_IN_6), after(IGNORE)];
  const marks: Marks = { messages: new Set(), ignored: new Set() };
  if (messages.size + ignored.size === 0) return marks;
  walk(tree, false, (node, isParentIgnored) => {
    if (isParentIgnored) marks.ignored.add(node);
    // SWC gives a property no span, but its key has one.
    const placed = 'span' in node ? node : 'key' in node ? node.key : undefined;
    if ((node as object) === program || !placed || !('span' in placed)) return false;
    const { start } = spans.of(placed);
    if (messages.delete(start)) marks.messages.add(node);
    if (!ignored.delete(start)) return false;
    marks.ignored.add(node);
    return true;
  });
  return marks;
}
