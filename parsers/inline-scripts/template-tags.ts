/** Stand-ins for a template's tags, as long as the tags, so that what it prints is read at true positions. */
import { type Argument, DYNAMIC, INTERPOLATED, type Span, type Syntax, type Value } from '../syntax';

/** A letter that nobody types: as a name it is an expression, and in a string it can be recognised. */
export const LETTER = '\ua66e';
/** A space that nobody types, for a tag that prints nothing. */
export const SPACE = '\u205f';

const STAND_INS = new RegExp(`${LETTER}+|${SPACE}+`, 'g');

/** A tag of the template. */
export interface TemplateTag extends Span {
  readonly prints: boolean;
  /** Its part in a block, if that is known. `selects` opens one that prints nothing before it divides. */
  readonly block?: 'opens' | 'selects' | 'divides' | 'closes' | undefined;
}

/** Of template tags that overlap, the one that starts first counts. */
export function maskTags(source: string, templateTags: readonly TemplateTag[]): string {
  let masked = '';
  for (const { start, end, prints } of templateTags.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (start < masked.length) continue;
    masked += source.slice(masked.length, start) + (prints ? LETTER : SPACE).repeat(end - start);
  }
  return masked + source.slice(masked.length);
}

export function hasMaskedTag(text: string): boolean {
  return text.includes(LETTER) || text.includes(SPACE);
}

/** A text with a tag in it is known only once the server has filled that in. */
export function markMaskedText(syntax: Syntax): Syntax {
  const argument = (item: Argument): Argument => ({ ...item, values: item.values.map(markValue) });
  const note = (text: string) => text.replace(STAND_INS, '…');
  return {
    ...syntax,
    calls: syntax.calls.map((call) => ({ ...call, args: call.args.map(argument) })),
    comments: syntax.comments.map((comment) => ({ ...comment, text: note(comment.text) })),
    elements: syntax.elements.map((element) => ({
      ...element,
      msgid: markValue(element.msgid),
      plural: element.plural && markValue(element.plural),
      context: element.context && markValue(element.context),
      domain: element.domain && markValue(element.domain),
      note: element.note && note(element.note),
    })),
    strings: syntax.strings.filter((string) => !hasMaskedTag(string.text)),
  };
}

/** A string that is nothing but tags has no text of its own to lose. */
function markValue(value: Value): Value {
  if (value.kind !== 'literal' || !hasMaskedTag(value.text)) return value;
  return value.text.replace(STAND_INS, '') === '' ? DYNAMIC : INTERPOLATED;
}
