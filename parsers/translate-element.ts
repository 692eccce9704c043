import { DYNAMIC, literal, type MessageElement, type Span, type Value } from './syntax';

/** An element as either HTML parser sees it. The span is its opening tag. */
export interface TranslateMarkup extends Span {
  /** The msgid, after the runtime's own whitespace rule. */
  readonly content: string;
  /** An attribute's text, what a bound attribute evaluates to, or nothing if it is absent. */
  attribute(name: string): string | Value | undefined;
}

/** Reads the `translate-*` attributes, which vue-gettext took over from angular-gettext. */
export function translateElement(markup: TranslateMarkup): MessageElement {
  const { start, end } = markup;
  const read = (name: string): Value | undefined => {
    const value = markup.attribute(`translate-${name}`) ?? '';
    const known = typeof value === 'string' ? literal(value, start) : value;
    // Both runtimes take an empty attribute for an absent one.
    return known.kind === 'literal' && known.text === '' ? undefined : known;
  };
  const note = read('comment') ?? DYNAMIC;
  return {
    start,
    end,
    msgid: literal(markup.content, start),
    plural: read('plural'),
    context: read('context'),
    note: note.kind === 'literal' ? note.text : undefined,
  };
}
