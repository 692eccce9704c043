/** Stand-ins for tags, as long as the tags, so that the inner language is read at true positions. */
import { type Argument, INTERPOLATED, type Span, type Syntax, type Value } from '../syntax';
import type { Tag } from './tags';

/** A letter that nobody types: as a name it is an expression, and in a string it can be recognised. */
const LETTER = '\ua66e';
/** A space that nobody types, for a tag that prints nothing. */
const SPACE = '\u205f';

export interface Mask extends Span {
  readonly prints: boolean;
}

export function maskOf({ start, end, kind }: Tag): Mask {
  return { start, end, prints: kind === 'output' };
}

/** Of masks that overlap, the one that starts first counts. */
export function applyMasks(source: string, masks: readonly Mask[]): string {
  let masked = '';
  for (const { start, end, prints } of masks.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (start < masked.length) continue;
    masked += source.slice(masked.length, start) + (prints ? LETTER : SPACE).repeat(end - start);
  }
  return masked + source.slice(masked.length);
}

/** A text with a tag in it is known only once the server has filled that in. */
export function markMaskedText(syntax: Syntax): Syntax {
  const isMasked = (text: string) => text.includes(LETTER) || text.includes(SPACE);
  const value = (item: Value): Value =>
    item.kind === 'literal' && isMasked(item.text) ? INTERPOLATED : item;
  const argument = (item: Argument): Argument => ({ ...item, values: item.values.map(value) });
  const note = (text: string) => text.replace(new RegExp(`${LETTER}+|${SPACE}+`, 'g'), '…');
  return {
    calls: syntax.calls.map((call) => ({ ...call, args: call.args.map(argument) })),
    comments: syntax.comments.map((comment) => ({ ...comment, text: note(comment.text) })),
    elements: syntax.elements.map((element) => ({
      ...element,
      msgid: value(element.msgid),
      plural: element.plural && value(element.plural),
      context: element.context && value(element.context),
      domain: element.domain && value(element.domain),
      note: element.note && note(element.note),
    })),
    strings: syntax.strings.filter((string) => !isMasked(string.text)),
    warnings: syntax.warnings,
  };
}
