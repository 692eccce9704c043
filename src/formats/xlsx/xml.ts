/** The XML of a workbook's parts. Elements go by their local names, as writers differ in their prefixes. */
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { Failure } from '../../diagnostics/diagnostic';
import { decode } from '../../system/decode';
import { tooLarge } from './zip';

export interface Part {
  readonly name: string;
  /** What the offsets of its elements index. */
  readonly text: string;
  /** It may lack the items, and then the offsets after them are wrong. */
  readonly root: XmlElement;
  /** A sheet's rows, or the shared strings, a few at a time. Each comes with what to add to its offsets. Throws `Failure`. */
  items(): Iterable<readonly [item: XmlElement, shift: number]>;
  /** A long run of rows with no content at the end of a sheet. They are no items. */
  readonly blankRows: { readonly start: number; readonly end: number };
}

/** The items of a part with more would not fit in memory. */
const MOST_TAGS = 6_000_000;
const MOST_BLANK = 100_000;
/** A tree takes thirty times the memory of its text, so about this much is parsed at a time. */
const BATCH = 64 * 1024;
/** A cell's text may speak of a DOCTYPE. */
const DOCTYPE_OR_CDATA = /<!(?:DOCTYPE|\[CDATA\[)/;
const DECLARED_ENCODING = /^<\?xml[^>]*?( encoding=["'][^"']*["'])/;

export function parsePart(name: string, bytes: Buffer, file: string): Part {
  const refusal = (fault: string) => new Failure({ code: 'syntax', message: `${name} ${fault}`, file });
  const { text, lossy } = decode(bytes);
  if (lossy) throw refusal('is not valid UTF-8');
  if (DOCTYPE_OR_CDATA.exec(text)?.[0] === '<!DOCTYPE')
    throw refusal('has a DOCTYPE, which could declare entities; no workbook needs one');
  const blankRows = blankRowsIn(text);
  const parsed = text.slice(0, blankRows.start) + text.slice(blankRows.end);
  if (hasTooManyTags(parsed)) throw tooLarge(file);
  const treeOf = (xml: string) => {
    try {
      return parseXml(xml, { includeOffsets: true }).root as XmlElement;
    } catch (thrown) {
      if (thrown instanceof XmlError) throw refusal(`is not valid XML: ${thrown.message.split('\n')[0]}`);
      throw thrown instanceof RangeError ? refusal('is nested too deeply') : thrown;
    }
  };
  const list = /<((?:\w+:)?)(sheetData|sst)\b[^<>]*(?<!\/)>/.exec(parsed);
  const [, prefix = '', kind] = list ?? [];
  const item = kind === 'sst' ? 'si' : 'row';
  const [closer, start] = [`</${prefix}${item}>`, (list?.index ?? 0) + (list?.[0].length ?? 0)];
  const end = parsed.lastIndexOf(closer) + closer.length;
  // In a comment or CDATA, what looks like the end of an item need not be one.
  const isCut =
    !!list &&
    end > start &&
    !/<[!?]/.test(parsed.slice(parsed.indexOf('<') + 1)) &&
    parsed.indexOf(`</${prefix}${kind}>`) >= end;
  const root = treeOf(isCut ? parsed.slice(0, start) + parsed.slice(end) : parsed);
  function* items() {
    for (let from = start; isCut && from < end; ) {
      const to = parsed.indexOf(closer, Math.min(from + BATCH, end - closer.length)) + closer.length;
      for (const one of childrenOf(treeOf(`<a>${parsed.slice(from, to)}</a>`), item))
        yield [one, from - '<a>'.length] as const;
      from = to;
    }
    for (const one of childrenOf(childOf(root, 'sheetData') ?? root, item))
      yield [one, isCut ? end - start : 0] as const;
  }
  return { name, text, blankRows, root, items };
}

/** Formatting whole columns can give a sheet a million of them. */
function blankRowsIn(text: string): Part['blankRows'] {
  const closing = /<\/(\w+:)?sheetData>/.exec(text);
  const [end, prefix] = [closing?.index ?? 0, closing?.[1] ?? ''];
  const content = Math.max(...['v', 'is', 'f'].map((name) => text.lastIndexOf(`</${prefix}${name}>`, end)));
  const start = text.indexOf(`</${prefix}row>`, content) + `</${prefix}row>`.length;
  return content !== -1 && end - start > MOST_BLANK ? { start, end } : { start: 0, end: 0 };
}

/** In UTF-8, whatever the part was in. */
export function bytesOfPart(text: string): Buffer {
  return Buffer.from(text.replace(DECLARED_ENCODING, (all, old) => all.replace(old, ' encoding="UTF-8"')));
}

export function childrenOf(parent: XmlElement | undefined, name: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (node): node is XmlElement => node instanceof XmlElement && isNamed(node.name, name),
  );
}

export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find(
    (node): node is XmlElement => node instanceof XmlElement && isNamed(node.name, name),
  );
}

export function attributeOf({ attributes }: XmlElement, name: string): string | undefined {
  return Object.entries(attributes).find(([written]) => isNamed(written, name))?.[1];
}

/** `x:` of `<x:row>`. */
export function prefixOf({ name }: XmlElement): string {
  return name.slice(0, name.indexOf(':') + 1);
}

function isNamed(written: string, name: string): boolean {
  return written === name || (written.endsWith(name) && written.at(-name.length - 1) === ':');
}

function hasTooManyTags(text: string): boolean {
  let count = 0;
  for (let at = text.indexOf('<'); at !== -1 && count <= MOST_TAGS; at = text.indexOf('<', at + 1)) count++;
  return count > MOST_TAGS;
}
