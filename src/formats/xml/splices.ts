/** Changes to an element that leave the rest of its file as it is. */
import type { XmlElement, XmlNode } from '@rgrove/parse-xml';
import type { Splice } from '../text-file';
import { childrenOf, isBlank, START_TAG, type XmlFile } from './document';
import { attributesText, type Block, laidOut, reference } from './write';

const START_TAG_HERE = new RegExp(START_TAG.source, 'y');
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;
const MARGIN_HERE = /[ \t]*/y;

/** A character that the file's encoding lacks becomes a reference. */
export function edited(file: XmlFile, splices: readonly Splice[]): Buffer {
  const encodable = (text: string) =>
    text.replace(/\P{ASCII}/gu, (one) => (file.holds(one) ? one : reference(one)));
  return file
    .spliced(file.isUtf8 ? splices : splices.map((one) => ({ ...one, text: encodable(one.text) })))
    .encoded();
}

/** What stands between an element's tags, as it is written. */
export function writtenContent(file: XmlFile, element: XmlElement): string {
  const tag = startTagOf(file, element);
  return tag.endsWith('/>') ? '' : file.text.slice(element.start + tag.length, endTagStart(file, element));
}

export function setContent(file: XmlFile, element: XmlElement, content: string): Splice {
  const tag = startTagOf(file, element);
  return tag.endsWith('/>')
    ? {
        start: element.start + tag.slice(0, -2).trimEnd().length,
        end: element.end,
        text: `>${content}</${element.name}>`,
      }
    : { start: element.start + tag.length, end: endTagStart(file, element), text: content };
}

export function setChildren(file: XmlFile, element: XmlElement, blocks: readonly Block[]): Splice {
  const margin = marginOf(file, element);
  return setContent(file, element, `${laidOut(blocks, margin + file.indent, file.indent)}\n${margin}`);
}

/** With no value, the attribute goes. */
export function setAttribute(
  file: XmlFile,
  element: XmlElement,
  name: string,
  value: string | undefined,
): Splice[] {
  if (element.attributes[name] === value) return [];
  const all = [...startTagOf(file, element).matchAll(ATTRIBUTE)];
  const [old, last] = [all.find((one) => one[1] === name), all.at(-1)];
  const start =
    element.start + (old?.index ?? (last ? last.index + last[0].length : 1 + element.name.length));
  return [{ start, end: start + (old?.[0].length ?? 0), text: attributesText({ [name]: value }) }];
}

/** After all that the element has, at the margin of its last child. */
export function append(file: XmlFile, element: XmlElement, blocks: readonly Block[]): Splice[] {
  if (blocks.length === 0) return [];
  const last = element.children.findLast((child) => !isBlank(child));
  if (!last) return [setChildren(file, element, blocks)];
  const margin = marginOf(file, childrenOf(element).at(-1) ?? last);
  return [{ start: last.end, end: last.end, text: laidOut(blocks, margin, file.indent) }];
}

export function insertAfter(file: XmlFile, sibling: XmlElement, blocks: readonly Block[]): Splice {
  return {
    start: sibling.end,
    end: sibling.end,
    text: laidOut(blocks, marginOf(file, sibling), file.indent),
  };
}

export function insertBefore(file: XmlFile, sibling: XmlElement, block: Block): Splice {
  const margin = marginOf(file, sibling);
  const text = `${laidOut([block], margin, file.indent).trimStart()}\n${margin}`;
  return { start: sibling.start, end: sibling.start, text };
}

/** In place of the siblings from `first` to `last`. */
export function replace(file: XmlFile, first: XmlElement, block: Block, last = first): Splice {
  const text = laidOut([block], marginOf(file, first), file.indent).trimStart();
  return { start: first.start, end: last.end, text };
}

/** An element that starts its line takes the line with it. */
export function remove(file: XmlFile, element: XmlElement): Splice {
  const before = `\n${marginOf(file, element)}`;
  const start = element.start - (file.text.endsWith(before, element.start) ? before.length : 0);
  return { start, end: element.end, text: '' };
}

function startTagOf({ text }: XmlFile, { start }: XmlElement): string {
  START_TAG_HERE.lastIndex = start;
  return START_TAG_HERE.exec(text)?.[0] ?? '';
}

function endTagStart({ text }: XmlFile, { end }: XmlElement): number {
  return text.lastIndexOf('</', end - 1);
}

function marginOf({ text, lines }: XmlFile, { start }: XmlNode): string {
  MARGIN_HERE.lastIndex = lines.startOf(lines.lineAt(start));
  return MARGIN_HERE.exec(text)?.[0] ?? '';
}
