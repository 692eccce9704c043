/** Walks a whole file for its classes, its modules and what is done to its constants. */
import { MAX_DEPTH } from '../source-error';
import { assignedValue, isMutated, isTarget } from './assignments';
import { type Layout, regionAt } from './layout';
import { Constant, define, pathAt, type Scope } from './namespaces';
import { pairKeywords } from './statements';
import { type Token, textOf, tokensFrom } from './tokens';

export interface Outline {
  /** The scope of each mention of a constant, by its start. */
  readonly scopes: Map<number, Scope>;
  /** For each name, how many assignments the file has in all its scopes. */
  readonly assigned: Map<string, number>;
  /** Names whose string is changed in place, or that are set in a class known only at run time. */
  readonly changed: Set<string>;
}

/** Tokens of one level of brackets. */
interface Run {
  readonly tokens: readonly Token[];
  readonly scope: Scope;
  /** False inside a block, a condition or brackets, where an assignment may not run. */
  readonly isBody: boolean;
}

interface Walk extends Outline {
  readonly layout: Layout;
  readonly runs: Run[];
}

const MIXINS = new Set(['include', 'prepend']);
const REFLECTION = /\b(?:const_set|remove_const)[(, \t]+[:'"](\w+)/g;

/** Undefined if the keywords do not pair, so that no scope is certain. */
export function outlineOf(layout: Layout): Outline | undefined {
  const changed = new Set(Array.from(layout.source.matchAll(REFLECTION), ([, name = '']) => name));
  // After `__END__` comes data.
  const codeEnd = layout.turns.length % 2 === 1 ? (layout.turns.at(-1) ?? 0) : layout.source.length;
  const tokens = tokensFrom(layout, 0).filter(({ start }) => start < codeEnd);
  const runs = [{ tokens, scope: { owner: new Constant(), depth: 0 }, isBody: true }];
  const walk: Walk = { layout, runs, scopes: new Map(), assigned: new Map(), changed };
  // Brackets join the list as they are met, because recursion would use up the stack.
  for (const run of walk.runs) if (!readRun(walk, run)) return undefined;
  return walk;
}

function readRun(walk: Walk, run: Run): boolean {
  const { tokens } = run;
  const ends = pairKeywords(tokens);
  if (!ends) return false;
  const open = [{ ...run, end: tokens.length }];
  for (let index = 0, block = open.at(-1); block && open.length <= MAX_DEPTH; block = open.at(-1)) {
    const end = ends.get(index);
    if (index >= block.end) open.pop();
    else if (end === undefined) index = readToken(walk, block, index, ends) - 1;
    else open.push({ ...enter(block, index), end });
    index++;
  }
  return open.length === 0 && run.scope.depth <= MAX_DEPTH;
}

/** What holds between the keyword at the index and its `end`. */
function enter({ tokens, scope }: Run, index: number): Run {
  const keyword = textOf(tokens[index]);
  if (keyword !== 'class' && keyword !== 'module') return { tokens, scope, isBody: false };
  // `class << self` has no name.
  const path = pathAt(tokens, index + 1);
  const owner = path ? define(path.names, scope) : new Constant();
  owner.inherits ||= !path || textOf(tokens[path.next]) === '<';
  return { tokens, scope: { owner, outer: scope, depth: scope.depth + 1 }, isBody: true };
}

/** Returns the index of the next token to read. */
function readToken(walk: Walk, run: Run, index: number, ends: ReadonlyMap<number, number>): number {
  const { tokens, scope } = run;
  const token = tokens[index] as Token;
  for (const open of bracketsIn(walk.layout, token)) {
    walk.runs.push({ tokens: tokensFrom(walk.layout, open + 1), scope, isBody: false });
  }
  if (MIXINS.has(textOf(token))) scope.owner.inherits = true;
  const path = pathAt(tokens, index);
  if (!path) return index + 1;

  walk.scopes.set(token.start, scope);
  const name = path.names.at(-1) ?? '';
  const isAssigned = isTarget(tokens, path.next);
  const hasUnknownOwner = path.names[0] === '' && tokens[index - 1]?.end === token.start;
  if (isMutated(tokens, path.next) || (isAssigned && hasUnknownOwner)) walk.changed.add(name);
  if (isAssigned) {
    const isCertain = run.isBody && (tokens[index - 1]?.kind ?? 'break') === 'break';
    define(path.names, scope).assignments.push(
      isCertain ? assignedValue(tokens, path.next, ends) : undefined,
    );
    walk.assigned.set(name, (walk.assigned.get(name) ?? 0) + 1);
  }
  return path.next;
}

function bracketsIn(layout: Layout, token: Token): number[] {
  if (token.kind === 'group') return [token.start];
  if (!('interpolations' in token)) return [];
  return token.interpolations.flatMap(({ start }) => regionAt(layout, start + 1)?.start ?? []);
}
