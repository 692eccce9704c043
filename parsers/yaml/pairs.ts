import { type Alias, isAlias, isCollection, isNode, isPair, type Node, type Pair } from 'yaml';
import { SourceError } from '../source-error';

export interface Outline {
  /** Every key with its value, as written. No alias is followed, so none can multiply the work. */
  readonly pairs: readonly Pair[];
  /** The node that an alias stands for. Anything else is itself. */
  resolve(node: unknown): unknown;
}

export function outlineOf(root: unknown): Outline {
  const pairs: Pair[] = [];
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node>();

  const walk = (node: unknown): void => {
    if (isPair(node)) {
      pairs.push(node);
      walk(node.key);
      walk(node.value);
    } else if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) throw new SourceError(`no anchor &${node.source} precedes this alias`, spanOf(node).start);
      targets.set(node, target);
    } else if (isNode(node)) {
      if (node.anchor) anchors.set(node.anchor, node);
      if (isCollection(node)) for (const item of node.items) walk(item);
    }
  };
  walk(root);
  return { pairs, resolve: (node) => (isAlias(node) ? targets.get(node) : node) };
}

export function spanOf(node: unknown): { readonly start: number; readonly end: number } {
  const [start = 0, end = start] = (isNode(node) && node.range) || [];
  return { start, end };
}
