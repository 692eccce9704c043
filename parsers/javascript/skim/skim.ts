import { mentionsIn } from '../../mentions';
import { SourceError } from '../../source-error';
import { emptySyntax, type Span, type Syntax, type SyntaxWarning } from '../../syntax';
import { commentAt } from '../comment';
import { isWithin } from '../is-within';
import type { Runtime } from '../runtime';
import { runtimesIn } from '../runtimes';
import type { Script } from '../script';
import { unreadIn } from '../unread';
import { isExportComment } from '../webpack';
import { callAt } from './call-at';
import { constantWatch } from './constant-watch';
import { readExcerpt } from './excerpt';
import { Outline } from './outline';
import { UNCERTAIN } from './uncertain';

/** After a name in a string, these show that it may be called or renamed: `a['name']`, `'name' as t`. */
const QUOTED_NAME_END = /^['"]\s*(?:[\]/:]|as\b|$)/;

/** A call inside another is read again, so many layers of them cost more than the tree. */
const MOST_READINGS = 4;

/**
 * Finds a script's calls without a tree, which costs ten times as much. For a valid program the
 * result is the tree's own, or nothing if the skim is not certain of that.
 */
export function skim(script: Script): Syntax | undefined {
  const [runtime, another] = runtimesIn(script);
  if (script.query.allStrings || script.renames?.size) return undefined;
  // Only the whole tree tells the other parts of a component what a runtime's names are.
  if (runtime && (!runtime.excerpt || another || script.renames)) return undefined;
  try {
    return findCalls(script, runtime);
  } catch (error) {
    // A range error is a pattern that ran out of stack on a very long string.
    if (error === UNCERTAIN || error instanceof SourceError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function findCalls(script: Script, runtime: Runtime | undefined): Syntax {
  const { source } = script;
  const outline = new Outline(source, runtime !== undefined);
  const watched = { ...script, onFreeName: constantWatch(outline) };
  const parts = runtime?.excerpt?.(outline, script.query) ?? [];
  const { calls, elements, warnings } = readExcerpt(parts, watched);
  const syntax = { ...emptySyntax(), calls, elements };
  let allowance = MOST_READINGS * source.length;
  for (const name of mentionsIn(source, script.query)) {
    if (isWithin(parts, name.start)) continue;
    const isCode = outline.isCode(name.start);
    const call = isCode ? callAt(name, outline, watched) : undefined;
    if (call) allowance -= call.end - call.start;
    // The runtime may take a call for what its argument is.
    if (allowance < 0 || (call?.args[0] && isWithin(parts, call.args[0].start))) throw UNCERTAIN;
    if (call) syntax.calls.push(call);
    else if (!isCode && mayNameCallee(name, outline)) throw UNCERTAIN;
  }
  for (const { start, end } of outline.comments) syntax.comments.push(commentAt(source, start, end));
  const unread = unreadIn(source, script.query, (at) => outline.isCode(at));
  const isNew = ({ code }: SyntaxWarning) => !unread.some((one) => one.code === code);
  return { ...syntax, warnings: [...unread, ...warnings.filter(isNew)] };
}

/** Whether a name in a string or a comment may be that of a function which is called. */
function mayNameCallee({ start, end }: Span, outline: Outline): boolean {
  const { source } = outline;
  const comment = source.startsWith(' */', end) && outline.commentAround(start);
  return comment ? isExportComment(comment, source) : QUOTED_NAME_END.test(source.slice(end, end + 9));
}
