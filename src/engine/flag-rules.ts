import type { Call, Span } from '../../parsers/syntax';
import type { FlagRule } from './file-settings';
import { isCallTo } from './keywords/match';

const PASS = 'pass-';

/**
 * The flags that xgettext's `--flag` gives the literal at `position` in `call`. A `pass-` flag takes
 * the answer from the call that has this one as an argument.
 */
export function flagLookup(
  calls: readonly Call[],
  rules: readonly FlagRule[],
): (call: Call, position: number) => string[] {
  const outerOf = new Map<number, { call: Call; argument: Span }>();
  for (const call of calls) for (const argument of call.args) outerOf.set(argument.start, { call, argument });

  const flagsAt = (call: Call, position: number): string[] => {
    const index = call.args.findIndex(({ start, end }) => start <= position && position < end);
    const flags = rules.filter((rule) => rule.position === index && isCallTo(rule.name, call));
    return flags.flatMap(({ flag }) => {
      if (!flag.startsWith(PASS)) return [flag];
      const outer = outerOf.get(call.start);
      if (!outer || outer.call === call || outer.argument.end !== call.end) return [];
      const format = flag.slice(PASS.length);
      return flagsAt(outer.call, call.start).filter((found) => found === format || found === `no-${format}`);
    });
  };
  return flagsAt;
}
