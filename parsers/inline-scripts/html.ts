/**
 * Finds the code in HTML by the rules of a browser's tokenizer. A template is a fragment whose
 * branches stand side by side, so no tree is built.
 */
import { matchAt, matchEnd } from '../ruby/characters';
import { kindOfAttribute, kindOfScript } from './kinds';
import type { Region } from './region';
import { LETTER } from './template-tags';

/** `<!--[if IE]>` hides nothing from the browsers that it names. */
const COMMENT_OR_TAG = /<!--(?!\[if\b)|<([a-z][^\s/>]*)/gi;
const COMMENT_END = /(?<=<!--)-?>|--!?>/g;
/** A tag of the template before a name is taken to print whole attributes. */
const ATTRIBUTE_NAME = new RegExp(`[\\s/${LETTER}]*(?:>|$|([^][^\\s/>=]*)(\\s*=\\s*)?)`, 'y');
const ATTRIBUTE_VALUE = /"([^"]*)"?|'([^']*)'?|[^\s>]*/y;
const SCRIPT_MARK = /<!(?=--)|-->|<\/?script(?=[\s/>])/gi;
const TEXT_ELEMENT_ENDS = new Map(
  ['style', 'textarea', 'title', 'xmp'].map((name) => [name, new RegExp(`</${name}[\\s/>]`, 'gi')]),
);
const SCRIPT_NAME = new RegExp(`^script${LETTER}*$`);

interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly start: number;
}

/** The scripts, comments and attributes that hold code, in order. The template's tags are masked. */
export function regionsOfHtml(html: string): Region[] {
  const regions: Region[] = [];
  const textEnds = new Map(TEXT_ELEMENT_ENDS);
  for (let at = 0; ; ) {
    const opener = matchAt(COMMENT_OR_TAG, html, at);
    if (!opener) return regions;
    const name = opener[1]?.toLowerCase();
    at = opener.index + opener[0].length;
    if (name === undefined) {
      at = orEnd(matchEnd(COMMENT_END, html, at), html);
      regions.push({ kind: 'data', start: opener.index, end: at });
      continue;
    }
    const { attributes, end } = readAttributes(html, at);
    for (const attribute of attributes) addAttribute(attribute, regions);
    at = SCRIPT_NAME.test(name)
      ? addScript(html, end, attributes, regions)
      : textEnd(html, end, name, textEnds);
  }
}

function readAttributes(html: string, from: number): { attributes: Attribute[]; end: number } {
  const attributes: Attribute[] = [];
  for (let at = from; ; ) {
    const [head = '', name, equals] = matchAt(ATTRIBUTE_NAME, html, at) ?? [];
    at += head.length;
    if (name === undefined) return { attributes, end: at };
    const [written = '', double, single] = (equals && matchAt(ATTRIBUTE_VALUE, html, at)) || [];
    const quoted = double ?? single;
    attributes.push({
      name: name.toLowerCase(),
      value: quoted ?? written,
      start: at + Number(quoted !== undefined),
    });
    at += written.length;
  }
}

function addAttribute({ name, value, start }: Attribute, regions: Region[]): void {
  const code = kindOfAttribute(name, value);
  if (code) regions.push({ ...code, start, end: start + value.length });
}

function addScript(html: string, start: number, attributes: readonly Attribute[], regions: Region[]): number {
  const valueNamed = (wanted: string) => attributes.find(({ name }) => name === wanted)?.value;
  const end = scriptEnd(html, start);
  regions.push({ kind: kindOfScript(valueNamed('type'), valueNamed('language')), start, end });
  return end;
}

/** `</script` ends a script even inside a string, unless `<!--` and then `<script` came before it. */
function scriptEnd(html: string, from: number): number {
  let state: 'plain' | 'escaped' | 'nested' = 'plain';
  for (let mark = matchAt(SCRIPT_MARK, html, from); mark; mark = SCRIPT_MARK.exec(html)) {
    if (mark[0] === '-->') state = 'plain';
    else if (mark[0] === '<!') state = state === 'plain' ? 'escaped' : state;
    else if (mark[0][1] !== '/') state = state === 'plain' ? state : 'nested';
    else if (state === 'nested') state = 'escaped';
    else return mark.index;
  }
  return html.length;
}

/** Steps over an element that holds only text. One with no end tag hides nothing, and is not sought again. */
function textEnd(html: string, from: number, name: string, ends: Map<string, RegExp>): number {
  const pattern = ends.get(name);
  const end = pattern ? matchEnd(pattern, html, from) : from;
  if (end === -1) ends.delete(name);
  return Math.max(end, from);
}

function orEnd(index: number, html: string): number {
  return index === -1 ? html.length : index;
}
