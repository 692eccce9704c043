import { XmlComment, XmlElement, XmlText } from '@rgrove/parse-xml';
import { MAX_DEPTH, tooDeep } from '../source-error';
import { emptySyntax, literal, type Parse, type Syntax } from '../syntax';
import { FORMATS, type Format } from './formats';
import { readXml } from './xml';

interface Reading {
  readonly root: XmlElement;
  /** Nothing for other XML, such as the `.ui` files of Qt Designer. */
  readonly format: Format | undefined;
  readonly syntax: Syntax;
}

/** Reads GtkBuilder and Glade files. They hold no code, so the query changes nothing. */
export const parseGlade: Parse = (source) => {
  const syntax = emptySyntax();
  const { root } = readXml(source);
  if (root) readChildren(root, 1, { root, format: FORMATS.get(root.name), syntax });
  return syntax;
};

function readChildren(parent: XmlElement, depth: number, reading: Reading): void {
  let commentsAbove: string[] = [];
  for (const node of parent.children) {
    if (node instanceof XmlComment) {
      commentsAbove.push(node.content);
      reading.syntax.comments.push({ text: node.content, block: false, start: node.start, end: node.end });
    } else if (node instanceof XmlElement) {
      if (depth >= MAX_DEPTH) throw tooDeep(node.start);
      if (holdsMessage(node, reading)) addMessage(node, commentsAbove, reading);
      readChildren(node, depth + 1, reading);
      commentsAbove = [];
    }
  }
}

/** Warns of an element that is marked for translation in a way that cannot work. */
function holdsMessage(element: XmlElement, { root, format, syntax }: Reading): boolean {
  const refuse = (code: string, message: string, remedy: string): false => {
    syntax.warnings.push({ code, message, remedy, start: element.start });
    return false;
  };
  const { translatable } = element.attributes;
  if (!format) {
    if (translatable !== 'yes') return false;
    const message = `<${root.name}> is not the root of a GtkBuilder or Glade file, so this is not extracted`;
    return refuse('unknown-root', message, 'make <interface> the root element');
  }
  const isMessage = format.isMessage(element);
  if (isMessage === undefined) {
    return refuse(
      'invalid-translatable',
      `translatable="${translatable}" is no boolean`,
      'write "yes" or "no"',
    );
  }
  if (isMessage && element.children.some((child) => child instanceof XmlElement)) {
    const message = 'a translatable element holds another element, and is not extracted';
    return refuse('markup-in-message', message, 'escape the markup, or put it in a CDATA section');
  }
  return isMessage;
}

function addMessage(element: XmlElement, commentsAbove: string[], { root, format, syntax }: Reading): void {
  const { start, attributes, children } = element;
  const text = children.map((child) => (child instanceof XmlText ? child.text : '')).join('');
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
    note: tidyNote(attributes.comments ?? commentsAbove.join('\n')),
  });
}

function tidyNote(note: string): string | undefined {
  const lines = note.split('\n').map((line) => line.trim());
  return lines.filter((line) => line !== '').join('\n') || undefined;
}
