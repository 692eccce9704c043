import type { Outline } from './outline';
import { operand } from './plain-arguments';
import { UNCERTAIN } from './uncertain';

/** After a name: the sign that gives it a value, or else what may stand before that, a type or a comment. */
const AFTER_NAME = /\s*(?:(=)(?![=>])\s*|:|\/[/*])/y;
const AFTER_DECLARER = /(?<=\b(?:const|let|var)\s+)/y;
/** In a list of declarations, a type is told from a property's value by the sign after it. */
const TYPE_AND_SIGN = /[^=,;(){}]{0,200}=(?![=>])/y;
const STATEMENT_END = /\s*(?:[;,})]|$)|\n\s*(?!as\b|satisfies\b)[\w$]/y;
/** What starts with something dynamic stays so, unless that is the condition of a `?`. */
const NO_CONDITIONAL = /(?:[^?;'"`{/]|\?[.?]| \/ ){0,200};/y;
/** A conditional is no constant if its first branch starts with a number or a property. */
const DYNAMIC_BRANCH = /\s*\?\s*(?:\d|[\w$]+\??\.)(?:[^?:;'"`{/([]|\?\.){0,200}:/y;
const ENDINGS = [STATEMENT_END, NO_CONDITIONAL, DYNAMIC_BRANCH];
const ARITHMETIC = /\s*[*%-]/y;
const LONE_NAME = /^[\w$]+$/;
/** Each name costs a search of the whole source. */
const MOST_NAMES = 100;

/**
 * Makes a function that throws `UNCERTAIN` for a name that may be a constant text. Only the tree knows
 * scopes, but most names are plainly none: they are parameters or imports, or hold what a call returned.
 */
export function constantWatch(outline: Outline): (name: string) => void {
  const { source } = outline;
  const cleared = new Set(['this', 'null', 'undefined', 'true', 'false']);
  // A value inside another is read again.
  let allowance = 2 * source.length;

  function watch(name: string): void {
    if (cleared.has(name) || /^\d/.test(name)) return;
    if (cleared.add(name).size > MOST_NAMES) throw UNCERTAIN;
    for (let at = source.indexOf(name); at !== -1; at = source.indexOf(name, at + name.length)) {
      if (/[\w$.]/.test(source.charAt(at - 1))) continue;
      const after = matchAt(AFTER_NAME, source, at + name.length);
      if (!after || !outline.isCode(at)) continue;
      const next = at + name.length + after[0].length;
      if (after[1]) checkValue(next);
      else if (matchAt(AFTER_DECLARER, source, at) || matchAt(TYPE_AND_SIGN, source, next)) throw UNCERTAIN;
    }
  }

  function checkValue(start: number): void {
    const value = operand(outline, start) ?? firstFactor(start);
    if (!value || !ENDINGS.some((ending) => matchAt(ending, source, value.end))) throw UNCERTAIN;
    allowance -= value.end - start;
    if (allowance < 0) throw UNCERTAIN;
    const text = source.slice(start, value.end);
    if (LONE_NAME.test(text)) watch(text);
  }

  /** The `(a + 1)` of `(a + 1) * b`, which makes a number whatever it holds. */
  function firstFactor(start: number): { end: number } | undefined {
    const end = source[start] === '(' ? outline.endOf(start) : undefined;
    return end !== undefined && matchAt(ARITHMETIC, source, end) ? { end } : undefined;
  }

  return watch;
}

function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}
