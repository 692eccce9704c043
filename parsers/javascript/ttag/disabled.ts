import type { Comment, Span } from '../../syntax';
import { leadingComments } from '../leading';
import { type Tree, walk } from '../tree/walk';

const DISABLING = /\sdisable ttag\s/;
export const BLOCKS: ReadonlySet<string> = new Set(['BlockStatement', 'FunctionBody']);

/** The outermost blocks, in order, that have a disabling comment before one of their statements. */
export function disabledBlocks(tree: Tree, comments: readonly Comment[]): Span[] {
  const { program, spans } = tree;
  const { source } = spans;
  const marked = leadingComments(source, comments, ({ start, end }) =>
    DISABLING.test(source.slice(start, end)),
  );
  if (marked.size === 0) return [];
  const isMarked = (block: object) => statementsOf(block).some((node) => marked.has(spans.of(node).start));
  if (isMarked(program)) return [{ start: 0, end: source.length }];
  const blocks: Span[] = [];
  walk(tree, false, (node, isDisabled) => {
    if (isDisabled || !BLOCKS.has(node.type) || !isMarked(node)) return isDisabled;
    blocks.push(spans.of(node));
    return true;
  });
  return blocks.sort((a, b) => a.start - b.start);
}

function statementsOf({ stmts, body }: { stmts?: object[]; body?: object[] }): object[] {
  return stmts ?? body ?? [];
}
