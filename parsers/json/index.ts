import { type JSONVisitor, printParseErrorCode, visit } from 'jsonc-parser';
import { MAX_DEPTH, SourceError, tooDeep } from '../source-error';
import { type Call, type Comment, emptySyntax, type Parse, type Query } from '../syntax';
import { type Callee, calleeOf, callOf } from './keys';
import { fillMaskedTags } from './template-tags';

/** An object or array that is still open, with the named key whose value is being read. */
interface Level {
  readonly isList: boolean;
  callee: Callee | undefined;
  /** Cleared once the first string of a list has taken it. */
  keyStart: number | undefined;
}

/** Reads the strings under the keys that the keywords name. Comments and trailing commas are allowed. */
export const parseJson: Parse = (source, query) => {
  const syntax = emptySyntax();
  const visitor: JSONVisitor = {
    ...stringsUnderKeys(query, syntax.calls),
    onComment: (start, length) => syntax.comments.push(commentAt(source, start, start + length)),
    onError(code, start) {
      const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
      throw new SourceError(`this is not valid JSON: ${words.toLowerCase()}`, start);
    },
  };
  visit(fillMaskedTags(source), visitor, { allowTrailingComma: true, allowEmptyContent: true });
  return syntax;
};

function stringsUnderKeys(query: Query, calls: Call[]): JSONVisitor {
  const outer: Level[] = [];
  let level: Level = { isList: false, callee: undefined, keyStart: undefined };
  const open = (isList: boolean, start: number) => {
    if (outer.push(level) > MAX_DEPTH) throw tooDeep(start);
    level = { isList, callee: isList && !level.isList ? level.callee : undefined, keyStart: level.keyStart };
  };
  const close = () => {
    level = outer.pop() ?? level;
  };
  return {
    onObjectBegin: (start) => open(false, start),
    onArrayBegin: (start) => open(true, start),
    onObjectEnd: close,
    onArrayEnd: close,
    onObjectProperty(key, keyStart) {
      level = { isList: false, callee: calleeOf(key, query), keyStart };
    },
    onLiteralValue(text: unknown, start, length) {
      const { callee, isList, keyStart = start } = level;
      if (!callee || typeof text !== 'string' || text === '') return;
      calls.push(callOf(callee, { text, start, end: start + length }, keyStart, isList ? start : keyStart));
      level.keyStart = undefined;
    },
  };
}

/** A block comment needs its tag too: beside a key, it is seldom meant for translators. */
function commentAt(source: string, start: number, end: number): Comment {
  const isBlock = source[start + 1] === '*';
  const text = source.slice(start + 2, isBlock ? end - 2 : end);
  return { start, end, text: isBlock ? text.replace(/^[ \t]*\*+/gm, '') : text, block: false };
}
