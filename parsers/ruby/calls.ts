import { SourceError } from '../source-error';
import type { Call } from '../syntax';
import { argumentsOf } from './arguments';
import { tokensIn } from './blocks';
import { type CallSite, hasArguments, TRAILING_KEYWORDS } from './call-sites';
import type { Program } from './expression';
import { isCode, regionAt } from './layout';
import { receiverOf } from './receivers';
import { nextToken, type Token, textOf } from './tokens';

interface ArgumentList {
  readonly tokens: readonly Token[];
  readonly end: number;
}

/** Where each call that has been read ends, by the start of its name. */
type CallEnds = ReadonlyMap<number, number>;

export function readCalls(program: Program, sites: readonly CallSite[]): Call[] {
  const calls: Call[] = [];
  const ends = new Map<number, number>();
  // From the last to the first, so that a call can step over those among its arguments.
  for (const site of sites.toReversed()) {
    if (!isCode(program, site.start)) continue;
    const list = argumentList(program, site, ends);
    const receiver = receiverOf(program, site.start);
    if (!list && !receiver?.argument) continue;

    const end = list?.end ?? site.end;
    const args = list ? argumentsOf(program, list.tokens) : [];
    if (receiver?.argument) args.unshift(receiver.argument);
    const start = receiver?.start ?? site.start;
    calls.push({ name: site.name, nameStart: site.start, receiver: receiver?.path, args, start, end });
    ends.set(site.start, end);
  }
  return calls.reverse();
}

function argumentList(program: Program, site: CallSite, ends: CallEnds): ArgumentList | undefined {
  const group = regionAt(program, site.end);
  if (group?.kind !== 'group') {
    return hasArguments(program.source, site) ? bareArguments(program, site, ends) : undefined;
  }
  if (program.source[group.start] !== '(') return undefined;
  const tokens = tokensIn(program, group);
  if (!group.closed && !tokens.some(opensBlock)) throw new SourceError('this ( is never closed', group.start);
  return { tokens, end: group.end };
}

/** In a template, a block among the arguments goes on in later tags. */
function opensBlock(token: Token): boolean {
  return token.kind === 'group' ? !token.closed : textOf(token) === 'do';
}

/** Arguments without parentheses run to the end of the statement, a modifier or a block. */
function bareArguments(program: Program, site: CallSite, ends: CallEnds): ArgumentList | undefined {
  const tokens: Token[] = [];
  let token = nextToken(program, site.end, undefined);
  // The scanner has found `size /2` to be a division, and left its slash as an operator.
  if (token?.kind === 'operator' && token.text !== '*' && token.text !== '::') return undefined;

  while (token && token.kind !== 'break' && !TRAILING_KEYWORDS.has(textOf(token))) {
    const innerEnd = ends.get(token.start);
    if (innerEnd !== undefined) token = { kind: 'word', start: token.start, end: innerEnd, text: '' };
    tokens.push(token);
    token = nextToken(program, token.end, token);
  }
  const last = tokens.at(-1);
  return last && { tokens, end: last.end };
}
