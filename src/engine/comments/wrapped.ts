/** Whether lines are one statement or tag that a formatter wrapped. The same marks tell that in every language. */

const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
const OPENING = /[([{]|<%|<\?/g;
const CLOSING = /[)\]}]|%>|\?>/g;
/** A body starts: a function's, a class's or a branch's. */
const OPENS_BLOCK =
  /(?:\)(?::[^=(){}]+)?|=>|\b(?:else|try|finally|do|(?:class|interface|namespace|enum) [^(){}]*))\s*\{$|\bdo(?: \|[^|]*\|)?(?: -?%>)?$|^(?:async )?(?:def|class|if|elif|else|for|while|with|try)\b.*:$/;
const AWAITS_MORE = /(?:[=+?:.&|\\]|=>|\b(?:and|or))$/;
const GOES_ON = /^(?:[.?:+|]|&&|->|%\s)/;
const START_TAG = /^<[A-Za-z]/;
const END_TAG = /<\/|\/>/;
const MOST_LINES = 30;

/** `lines` starts with the statement, and its last is the beginning of the line in question. */
export function areOneStatement(lines: readonly string[]): boolean {
  if (lines.length > MOST_LINES) return false;
  const code = lines.map((line) => line.replace(STRING, '""').trim());
  const isTag = START_TAG.test(code[0] ?? '');
  let depth = 0;
  return code.slice(0, -1).every((line, index) => {
    depth += (line.match(OPENING)?.length ?? 0) - (line.match(CLOSING)?.length ?? 0);
    if (line === '' || depth < 0 || OPENS_BLOCK.test(line)) return false;
    if (isTag) return !END_TAG.test(line);
    // A comma parts the arguments of a call without brackets, but ends a member or an item.
    const listsArguments = line.endsWith(',') && /^(?:[\w.@]+ = |= )?[\w.]+ [\w:@"]/.test(code[0] ?? '');
    return depth > 0 || listsArguments || AWAITS_MORE.test(line) || GOES_ON.test(code[index + 1] ?? '');
  });
}
