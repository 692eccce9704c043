import { mentionsIn } from '../../mentions';
import { SourceError } from '../../source-error';
import { emptySyntax, type Span, type Syntax } from '../../syntax';
import { commentAt } from '../comment';
import { runtimesIn } from '../runtimes';
import type { Script } from '../script';
import { unreadIn } from '../unread';
import { isExportComment } from '../webpack';
import { callAt } from './call-at';
import { constantWatch } from './constant-watch';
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
  if (script.query.allStrings || script.renames?.size || runtimesIn(script).length > 0) return undefined;
  try {
    return findCalls(script);
  } catch (error) {
    // A range error is a pattern that ran out of stack on a very long string.
    if (error === UNCERTAIN || error instanceof SourceError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function findCalls(script: Script): Syntax {
  const { source } = script;
  const outline = new Outline(source);
  const watched = { ...script, onFreeName: constantWatch(outline) };
  const syntax = emptySyntax();
  let allowance = MOST_READINGS * source.length;
  for (const name of mentionsIn(source, script.query)) {
    const isCode = outline.isCode(name.start);
    const call = isCode ? callAt(name, outline, watched) : undefined;
    if (call) allowance -= call.end - call.start;
    if (allowance < 0) throw UNCERTAIN;
    if (call) syntax.calls.push(call);
    else if (!isCode && mayNameCallee(name, outline)) throw UNCERTAIN;
  }
  for (const { start, end } of outline.comments) syntax.comments.push(commentAt(source, start, end));
  return { ...syntax, warnings: unreadIn(source, script.query, (at) => outline.isCode(at)) };
}

/** Whether a name in a string or a comment may be that of a function which is called. */
function mayNameCallee({ start, end }: Span, outline: Outline): boolean {
  const { source } = outline;
  const comment = source.startsWith(' */', end) && outline.commentAround(start);
  return comment ? isExportComment(comment, source) : QUOTED_NAME_END.test(source.slice(end, end + 9));
}
