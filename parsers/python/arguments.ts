import type { Argument } from '../syntax';
import { type Constants, evaluate } from './expressions';
import { is, type Token, type Tokens } from './tokens';

export interface KeywordArgument extends Argument {
  readonly keyword: string;
}

export interface WrittenArguments {
  readonly positional: Argument[];
  readonly keywords: KeywordArgument[];
}

/** Reads what stands between a call's parentheses. */
export function readArguments(tokens: Tokens, constants: Constants): WrittenArguments {
  const written: WrittenArguments = { positional: [], keywords: [] };
  for (const run of splitArguments(tokens)) {
    const [first] = run;
    if (first?.kind === 'name' && is(run[1], '=')) {
      written.keywords.push({ ...toArgument(run.slice(2), first.end, constants), keyword: first.text });
    } else if (first?.kind === 'operator' && first.text === '**') {
      written.keywords.push({ ...toArgument(run, first.start, constants), keyword: first.text });
    } else if (first) {
      written.positional.push(toArgument(run, first.start, constants));
    }
  }
  return written;
}

export function toArgument(tokens: Tokens, origin: number, constants: Constants): Argument {
  return {
    start: tokens[0]?.start ?? origin,
    end: tokens.at(-1)?.end ?? origin,
    values: evaluate(tokens, constants),
  };
}

/** Cuts at each comma, but for those among a lambda's parameters or a generator's variables. */
function splitArguments(tokens: Tokens): Tokens[] {
  let run: Token[] = [];
  const runs = [run];
  let openLists = 0;
  for (const token of tokens) {
    if (is(token, 'lambda') || is(token, 'for')) openLists++;
    else if (is(token, ':')) openLists--;
    if (is(token, ',') && openLists <= 0) {
      run = [];
      runs.push(run);
    } else {
      run.push(token);
    }
  }
  return runs;
}
