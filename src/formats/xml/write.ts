/** New XML. */

export type Attributes = Readonly<Record<string, string | false | undefined>>;

/** An element on one line, or one whose children each get their own. */
export type Block =
  string | { readonly open: string; readonly children: readonly Block[]; readonly close: string };

/** What XML 1.0 cannot have, even as a character reference. */
export const NOT_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
export const NOT_XML_REASON = 'it has a character that XML cannot hold';

const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function isXmlText(text: string): boolean {
  return text.search(NOT_XML) === -1;
}

export function reference(character: string): string {
  return NAMED[character] ?? `&#${character.codePointAt(0)};`;
}

/** A parser would take a bare CR for a line's end. */
export function escaped(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}

/** For a note, where a character that XML lacks is no reason to lose the message. */
export function escapedNote(text: string): string {
  return escaped(text.replace(NOT_XML, '\uFFFD'));
}

/** Each with a space before it. A parser would turn a bare tab or line end into a space. */
export function attributesText(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) =>
      typeof value === 'string'
        ? ` ${name}="${value.replace(NOT_XML, '\uFFFD').replace(/[&<>"\t\n\r]/g, reference)}"`
        : '',
    )
    .join('');
}

/** `content` is XML already. With none, the tag closes itself. */
export function element(name: string, attributes: Attributes, content?: string): string {
  const start = `<${name}${attributesText(attributes)}`;
  return content === undefined ? `${start}/>` : `${start}>${content}</${name}>`;
}

export function parent(name: string, attributes: Attributes, children: readonly Block[]): Block {
  return { open: `<${name}${attributesText(attributes)}>`, children, close: `</${name}>` };
}

export function comment(text: string): string {
  return `<!-- ${text.replace(NOT_XML, '\uFFFD').replace(/-(?=-)/g, '- ')} -->`;
}

/** Each block starts a new line, at `margin`. */
export function laidOut(blocks: readonly Block[], margin: string, indent: string): string {
  const textOf = (block: Block) =>
    typeof block === 'string'
      ? block
      : `${block.open}${laidOut(block.children, margin + indent, indent)}\n${margin}${block.close}`;
  return blocks.map((block) => `\n${margin}${textOf(block)}`).join('');
}

export function newDocument(blocks: readonly Block[], indent: string): Buffer {
  return Buffer.from(`<?xml version="1.0" encoding="utf-8"?>${laidOut(blocks, '', indent)}\n`);
}
