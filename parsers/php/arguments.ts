import type { Argument } from '../syntax';
import { type Constants, evaluate } from './expressions';
import { type Group, isOperator, splitAt, type Token } from './tokens';

/** The parameters of PHP's gettext functions, of WordPress's and of the usual wrappers. */
const ROLES = new Map<string, Argument['role']>([
  ...['message', 'singular', 'single', 'text', 'msgid', 'string', 'original'].map(
    (name) => [name, 'msgid'] as const,
  ),
  ...['plural', 'msgid_plural'].map((name) => [name, 'plural'] as const),
  ...['context', 'msgctxt'].map((name) => [name, 'context'] as const),
  ['domain', 'domain'],
]);

/** Reads what stands between a call's parentheses. `_(...)` makes a closure, and has no arguments. */
export function readArguments({ tokens }: Group, constants: Constants): Argument[] {
  const args: Argument[] = [];
  if (tokens.length === 1 && isOperator(tokens[0], '...')) return args;
  for (const run of splitAt(tokens, ',')) {
    const first = run[0];
    if (!first) continue;
    const { end } = run.at(-1) as Token;
    if (first.kind === 'name' && isOperator(run[1], ':')) {
      const values = evaluate(run.slice(2), constants);
      args.push({ start: run[2]?.start ?? end, end, values, role: ROLES.get(first.text) ?? 'other' });
    } else args.push({ start: first.start, end, values: evaluate(run, constants) });
  }
  return args;
}
