import { XmlElement } from '@rgrove/parse-xml';
import { literal, type Syntax, type SyntaxWarning } from '../syntax';
import type { Format } from './formats';
import { ownText } from './xml';

/** The document that is being read. */
export interface GladeDocument {
  readonly root: XmlElement;
  /** Nothing for other XML, such as the `.ui` files of Qt Designer. */
  readonly format: Format | undefined;
  readonly syntax: Syntax;
}

/** Adds the element's message, or a warning if it is marked for translation in a way that cannot work. */
export function readMessage(
  element: XmlElement,
  commentsAbove: readonly string[],
  document: GladeDocument,
): void {
  const fault = faultOf(element, document);
  if (fault) document.syntax.warnings.push({ ...fault, start: element.start });
  else if (document.format?.isMessage(element)) addMessage(element, commentsAbove, document);
}

function faultOf(
  element: XmlElement,
  { root, format }: GladeDocument,
): Omit<SyntaxWarning, 'start'> | undefined {
  const { translatable } = element.attributes;
  if (!format && translatable === 'yes') {
    return {
      code: 'unknown-root',
      message: `<${root.name}> is not the root of a GtkBuilder or Glade file, so this is not extracted`,
      remedy: 'make <interface> the root element',
    };
  }
  const isMessage = format?.isMessage(element);
  if (format && isMessage === undefined) {
    return {
      code: 'invalid-translatable',
      message: `translatable="${translatable}" is not a boolean, so this is not extracted`,
      remedy: 'write "yes" or "no"',
    };
  }
  if (isMessage && element.children.some((child) => child instanceof XmlElement)) {
    return {
      code: 'markup-in-message',
      message: 'a translatable element holds another element, and is not extracted',
      remedy: 'escape the markup, or put it in a CDATA section',
    };
  }
  return undefined;
}

function addMessage(element: XmlElement, commentsAbove: readonly string[], document: GladeDocument): void {
  const { root, format, syntax } = document;
  const { start, attributes, children } = element;
  const text = ownText(element);
  // GTK looks up no empty text, and Glade writes many.
  if (!children[0] || text === '') return;
  const end = children[0].start;
  const named = (value: string | undefined) =>
    format?.hasContextAndDomain && value !== undefined ? literal(value, start) : undefined;
  syntax.elements.push({
    start,
    end,
    // GNU xgettext refers to the line where the opening tag ends.
    msgid: literal(text, end - 1),
    context: named(attributes.context),
    domain: named(root.attributes.domain || undefined),
    note: unindent(attributes.comments || commentsAbove.join('\n')) || undefined,
  });
}

function unindent(note: string): string {
  const lines = note.trim().split('\n');
  return lines.map((line) => line.trim()).join('\n');
}
