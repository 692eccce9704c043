import type { Argument, Syntax } from '../syntax';
import { readArguments, toArgument } from './arguments';
import { importedName, type Renames } from './imports';
import { inParameterOrder, isOrderGuessed } from './signatures';
import { is, isParenthesized, type Tokens } from './tokens';

export interface CallSearch {
  readonly names: ReadonlySet<string>;
  readonly renames: Renames;
  readonly syntax: Syntax;
}

/** What a method is called on. */
interface Receiver {
  readonly start: number;
  /** Its dotted path, if it is made of plain names. */
  readonly path?: string;
  /** Itself, if it is a string. */
  readonly text?: Argument;
}

/** Reserved words that can stand before a bracket or a string, and are not called by it. */
const LEADING_WORDS = new Set(
  'and assert await case elif else except from if in is not or print raise return while with yield'.split(
    ' ',
  ),
);

/** Adds the calls among the tokens, but not those nested in them. */
export function findCalls(tokens: Tokens, search: CallSearch): void {
  for (let index = 0; index < tokens.length - 1; index++) {
    if (isParenthesized(tokens[index + 1])) addCall(tokens, index, search);
  }
}

function addCall(tokens: Tokens, index: number, { names, renames, syntax }: CallSearch): void {
  const [before, callee, group] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (callee?.kind !== 'name' || !isParenthesized(group) || is(before, 'def') || is(before, 'class')) return;
  const isMethod = is(before, '.');
  const name = (isMethod ? undefined : importedName(renames, callee)) ?? callee.text;
  if (!names.has(name)) return;

  const receiver: Receiver = isMethod ? readReceiver(tokens, index - 1, names) : { start: callee.start };
  const written = readArguments(group.tokens);
  if (receiver.text) written.positional.unshift(receiver.text);
  syntax.calls.push({
    name,
    nameStart: callee.start,
    receiver: receiver.path,
    args: inParameterOrder(name, written),
    start: receiver.start,
    end: group.end,
  });
  if (isOrderGuessed(name, written)) {
    syntax.warnings.push({
      code: 'keyword-arguments',
      message: `the parameters of ${name} are unknown, so its keyword arguments are counted in the order written`,
      remedy: 'pass the message by position',
      start: callee.start,
    });
  }
}

function readReceiver(tokens: Tokens, dot: number, names: ReadonlySet<string>): Receiver {
  const chain = tokens.slice(chainStart(tokens, dot, names), dot);
  const start = (chain[0] ?? tokens[dot])?.start ?? 0;
  if (chain.length === 0) return { start };
  if (chain.every((token) => token.kind === 'string')) return { start, text: toArgument(chain, start) };
  const words = chain.flatMap((token) =>
    token.kind === 'name' || token.kind === 'operator' ? token.text : [],
  );
  return words.length === chain.length ? { start, path: words.join('') } : { start };
}

/**
 * Where the chain of attributes, calls and subscripts before a dot begins. It goes no further back
 * than an earlier call of one of the names, or a long chain would be read again for each of its links.
 */
function chainStart(tokens: Tokens, dot: number, names: ReadonlySet<string>): number {
  let first = dot;
  for (let token = tokens[first - 1]; token; token = tokens[--first - 1]) {
    const next = tokens[first];
    const continues = is(next, '.') || next?.kind === 'group';
    if (token.kind === 'name') {
      if (!continues || (next?.kind === 'group' && LEADING_WORDS.has(token.text))) break;
      if (isParenthesized(next) && names.has(token.text)) return first - 1;
    } else if (token.kind === 'string') {
      if (!continues && next?.kind !== 'string') break;
    } else if (token.kind === 'group' ? !continues : token.text !== '.') break;
  }
  return first;
}
