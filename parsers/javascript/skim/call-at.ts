import { embed } from '../../embed';
import { MAX_DEPTH } from '../../source-error';
import { type Call, emptySyntax, type Span } from '../../syntax';
import { hasText } from '../../values';
import type { Script } from '../script';
import { readTree } from '../tree/read-tree';
import { wordEndingAt } from './look-back';
import type { Outline } from './outline';
import { lastCodeBefore, startOfPath } from './paths';
import { plainArguments } from './plain-arguments';
import { UNCERTAIN } from './uncertain';

type SkimmedScript = Script & Required<Pick<Script, 'onFreeName'>>;

const OPEN_PAREN = /\s*\(/y;
/** After a name, these show that it is neither called (as `(0, name)(...)` is) nor renamed. */
const NOT_CALLED =
  /\s*(?:[,;}\]=]|\[[\w$]|(?:\)\s*)?\??\.(?!call\b|apply\((?!this, ?arguments\)))[\w$]|\)\s*(?:[,;{}\]]|=>|$)|from\b|$)/y;
/** After the parentheses, these may begin a method's body or its return type. */
const MAY_DEFINE = /\s*[{:/]/y;
const BEFORE_EXPRESSION = '=([?:+&';

/** The call that the name at `name` makes, or nothing if it makes none. Throws `UNCERTAIN`. */
export function callAt(name: Span, outline: Outline, script: SkimmedScript): Call | undefined {
  const { source } = outline;
  const start = startOfPath(outline, name.start);
  const last = lastCodeBefore(outline, start);
  if (source[last] === '|' && source[last - 1] !== '|') throw UNCERTAIN;
  if (!matches(OPEN_PAREN, source, name.end)) {
    if (matches(NOT_CALLED, source, name.end)) return undefined;
    throw UNCERTAIN;
  }
  const open = OPEN_PAREN.lastIndex - 1;
  const isSpread = source.startsWith('...', last - 2);
  if ((/[.#]/.test(source.charAt(last)) && !isSpread) || source.startsWith('::', last - 1)) throw UNCERTAIN;
  if (wordEndingAt(source, last) === 'new') throw UNCERTAIN;

  const call =
    plainCall(name, start, open, outline, script) ??
    parsedCall(name, { start, end: outline.endOf(open) }, script);
  if (mayBeDefinition(call, last, script)) throw UNCERTAIN;
  return call;
}

function plainCall(
  name: Span,
  start: number,
  open: number,
  outline: Outline,
  script: SkimmedScript,
): Call | undefined {
  const plain = plainArguments(outline, open, script.onFreeName);
  if (!plain) return undefined;
  const { source } = outline;
  const path = source.slice(start, name.start);
  const receiver = path === '' ? undefined : path.replace(/[\s?]/g, '').slice(0, -1);
  // A receiver that is text comes before the arguments.
  if (receiver && !receiver.includes('.')) script.onFreeName(receiver);
  return {
    start,
    end: plain.end,
    name: source.slice(name.start, name.end),
    nameStart: name.start,
    receiver,
    args: plain.args,
  };
}

/** Gives SWC the text of this one call. */
function parsedCall(name: Span, { start, end }: Span, script: Script): Call {
  // A longer one may need a trial, and one trial of the whole script is enough.
  if (end - start > MAX_DEPTH) throw UNCERTAIN;
  const found = emptySyntax();
  embed(found, start, () => readTree({ ...script, source: script.source.slice(start, end) }));
  const call = found.calls.find(({ nameStart }) => nameStart === name.start);
  if (!call) throw UNCERTAIN;
  return call;
}

/** `gettext(id) {` defines a method, and in TypeScript so may `gettext(id);`. No parameter is a string. */
function mayBeDefinition(call: Call, last: number, { source, typed }: Script): boolean {
  if (call.receiver !== undefined || call.args.some((arg) => hasText(arg.values))) return false;
  if (last < 0 || BEFORE_EXPRESSION.includes(source.charAt(last))) return false;
  if (wordEndingAt(source, last) === 'return') return false;
  return typed || matches(MAY_DEFINE, source, call.end);
}

function matches(pattern: RegExp, source: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(source);
}
