import { type Constants, ExpressionReader } from '../expression/reader';
import { impliedMark, type Token } from '../expression/token';
import {
  type Argument,
  type Call,
  DYNAMIC,
  emptySyntax,
  literal,
  type Query,
  type Syntax,
  type Value,
} from '../syntax';
import { isMessageTag, type Tag } from './scan';
import { type Word, wordsOf } from './words';

const NO_KEYWORDS = { names: new Set<string>() };

/** Adds a tag's calls to `found`: `_("…")`, and the filters and tags that a project made keywords. */
export function readCalls(
  tag: Tag,
  tokens: readonly Token[],
  query: Query,
  found: Syntax,
  constants: Constants,
): void {
  const own = { ...found, calls: [] };
  const [name, ...rest] = tokens;
  const code = tag.name
    ? wordsOf(rest).flatMap((word) => [...word, impliedMark(',', word.at(-1)?.end ?? 0)])
    : tokens;
  // Django's filters take their argument after a colon, as AngularJS's do.
  const args = new ExpressionReader(code, 'angular', query, own, constants).read();
  for (const call of own.calls) found.calls.push(withPercentsDoubled(call));
  if (tag.name && name && query.names.has(tag.name.text) && !isMessageTag(tag)) {
    const spans = args.map(({ start, end, values }) => ({ start, end, values }));
    found.calls.push({
      name: tag.name.text,
      nameStart: name.start,
      start: tag.start,
      end: tag.end,
      args: spans,
    });
  }
}

/** What a word comes to, filters and all. */
export function valueOfWord(word: Word, constants: Constants): Value {
  const [only] = new ExpressionReader(word, 'angular', NO_KEYWORDS, emptySyntax(), constants).read();
  return (only?.values.length === 1 && only.values[0]) || DYNAMIC;
}

/** Django looks every message of a template up as a format string. */
export function asFormat(value: Value): Value {
  return value.kind === 'literal' ? literal(value.text.replaceAll('%', '%%'), value.start) : value;
}

function withPercentsDoubled(call: Call): Call {
  const doubled = (argument: Argument) => ({ ...argument, values: argument.values.map(asFormat) });
  return call.name === '_' ? { ...call, args: call.args.map(doubled) } : call;
}
