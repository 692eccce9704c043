import { SourceError } from './source-error';
import type { Span, Syntax, Value } from './syntax';

/** Turns an index into a piece of embedded code into an index into the text around it. */
export type Locate = (index: number) => number;

/**
 * Parses embedded code and adds what it holds to `host`. Positions, and that of an error, are moved
 * by `origin`: where the code starts, or a function if the code is not a plain slice of the host.
 */
export function embed(host: Syntax, origin: number | Locate, parse: () => Syntax): void {
  const locate = typeof origin === 'number' ? (index: number) => origin + index : origin;
  const span = <T extends Span>(item: T): T => ({
    ...item,
    start: locate(item.start),
    end: locate(item.end),
  });
  const point = <T extends { readonly start: number }>(item: T): T => ({
    ...item,
    start: locate(item.start),
  });
  const value = (item: Value): Value => (item.kind === 'literal' ? point(item) : item);

  const found = relocatingErrors(parse, locate);
  for (const call of found.calls) {
    const args = call.args.map((arg) => ({ ...span(arg), values: arg.values.map(value) }));
    host.calls.push({ ...span(call), nameStart: locate(call.nameStart), args });
  }
  for (const comment of found.comments) host.comments.push(span(comment));
  for (const element of found.elements) {
    const { start, end, msgid, context } = element;
    const moved = { start: locate(start), end: locate(end), msgid: value(msgid) };
    host.elements.push(Object.assign({}, element, moved, context && { context: value(context) }));
  }
  for (const string of found.strings) host.strings.push(point(string));
  for (const warning of found.warnings) host.warnings.push(point(warning));
}

function relocatingErrors(parse: () => Syntax, locate: Locate): Syntax {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new SourceError(error.message, locate(error.start), error.code);
  }
}
