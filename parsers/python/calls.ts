import type { Syntax } from '../syntax';
import { readArguments } from './arguments';
import type { Names } from './names';
import { isLinked, type Receiver, readReceiver } from './receiver';
import { inParameterOrder } from './signatures';
import { type Group, is, isParenthesized, type Tokens } from './tokens';

export interface CallSearch {
  readonly names: ReadonlySet<string>;
  readonly meanings: Names;
  readonly syntax: Syntax;
}

/** Adds the calls among the tokens, but not those nested in them. */
export function findCalls(tokens: Tokens, search: CallSearch): void {
  for (let index = 1; index < tokens.length; index++) {
    const [callee, group] = [tokens[index - 1], tokens[index]];
    if (!isParenthesized(group)) continue;
    // `(_)('x')` calls `_`, and `wrap(_)('x')` does not.
    const isWrapped = isParenthesized(callee) && !isLinked(tokens[index - 2], callee);
    if (isWrapped) addCall(callee.tokens, callee.tokens.length - 1, group, search);
    else addCall(tokens, index - 1, group, search);
  }
}

function addCall(tokens: Tokens, index: number, group: Group, { names, meanings, syntax }: CallSearch): void {
  const [before, callee] = [tokens[index - 1], tokens[index]];
  if (callee?.kind !== 'name' || is(before, 'def') || is(before, 'class')) return;
  const isMethod = is(before, '.');
  const name = isMethod ? callee.text : meanings.functionAt(callee);
  if (!names.has(name)) return;

  const receiver: Receiver = isMethod
    ? readReceiver(tokens, index - 1, names, meanings)
    : { start: callee.start };
  const written = readArguments(group.tokens, meanings);
  if (receiver.text) written.positional.unshift(receiver.text);
  const { args, isGuess } = inParameterOrder(name, written);
  syntax.calls.push({
    name,
    nameStart: callee.start,
    receiver: receiver.path,
    args,
    start: receiver.start,
    end: group.end,
  });
  if (isGuess) {
    syntax.warnings.push({
      code: 'keyword-arguments',
      message: `the keyword arguments of ${name} are counted in the order written, which may not be that of its parameters`,
      remedy: 'pass the message, its plural and its context by position',
      start: callee.start,
    });
  }
}
