import { matchAt } from '../../ruby/characters';
import type { Span } from '../../syntax';
import type { Outline } from '../skim/outline';
import { lastCodeBefore } from '../skim/paths';
import { UNCERTAIN } from '../skim/uncertain';

const MEMBER = /\s*\??\./y;
const ARROW = /\s*=>/y;
const KEY_END = /\s*:/y;
/** After parentheses, these show that they hold no function's parameters. */
const NO_BODY = /\s*[;,.)\]}]/y;

/**
 * If a name that is not applied may be a parameter, the end of what could be its function. If it
 * declares nothing, its own start. Throws `UNCERTAIN`.
 */
export function reachOf(name: Span, outline: Outline): number {
  const { source } = outline;
  const before = source.charAt(lastCodeBefore(outline, name.start));
  const endOfOuter = (at: number) => outline.groupAround(at)?.end ?? source.length;
  if (matchAt(MEMBER, source, name.end)) return name.start;
  if (matchAt(ARROW, source, name.end)) return endOfOuter(name.start);
  if (before === '{' && matchAt(KEY_END, source, name.end)) return name.start;

  let group = outline.groupAround(name.start);
  if (group && source[group.start] === '[') group = outline.groupAround(group.start);
  if (!group || source[group.start] !== '(' || !/[(,[]/.test(before)) throw UNCERTAIN;
  if (matchAt(ARROW, source, group.end)) return endOfOuter(group.start);
  if (matchAt(NO_BODY, source, group.end)) return group.end;
  throw UNCERTAIN;
}
