import { VOID } from '../codegen/markup';
import { UNCERTAIN } from '../javascript/skim/uncertain';
import { emptyParts, formOf, isSlotScope, mayApply, type Parts, type TemplateCode } from './parts';

interface Attribute {
  readonly name: string;
  readonly nameStart: number;
  readonly value: string;
  /** Where the value starts. */
  readonly start: number;
}

interface Tag {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly selfClosing: boolean;
  readonly end: number;
}

const BLANKS = /[ \t\n]*/y;
/** Vue passes over what stands between blocks. */
const STRAY_TEXT = /[^<{]*/y;
const TAG_NAME = /[A-Za-z][\w.:-]*/y;
const ATTRIBUTE = /[ \t\n]+([\w@#:.$(){}-]+(?:\[[^\s\]"'<>=/]+\][\w.]*)?)(?:="([^"]*)"|='([^']*)')?/y;
const TAG_END = /[ \t\n]*\/?>/y;
const END_TAG = /<\/([\w.:-]+)[ \t\n]*>/y;
const NEXT_MARKUP = /<[A-Za-z/!?]|\{\{/g;
const DIRECTIVE = /^(?:v-([A-Za-z][\w-]*)(?![^:.])|[:.@#])/;
const DYNAMIC_ARGUMENT = /^(?:v-[\w-]+:|[:@#])\[/;
const ENTITY = /&[#A-Za-z]\w*;?/g;

const SHORTHANDS: Readonly<Record<string, string>> = { '@': 'on', '#': 'slot' };
const COMMON_ENTITIES = new Map(Object.entries({ '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' }));
/** Their content is not markup. */
const RAW_TEXT = /^(?:script|style|textarea|title)$/i;
/** What changes how the markup below it is read, or is a message in itself. */
const SPECIAL = /^(?:v-pre\b|v-translate|[tT]ranslate$)/;
/** Deeper markup goes to the compiler's tree, where the real limit is enforced. */
const DEEPEST = 200;

/**
 * Takes a tidy component apart without Vue's compiler, which takes longer to load than most projects
 * take to read. The parts are the compiler's own, or nothing if the markup has anything unusual.
 */
export function skimmedParts(source: string): Parts | undefined {
  const parts = emptyParts();
  try {
    readBlocks(source, parts);
    return parts;
  } catch (error) {
    if (error === UNCERTAIN) return undefined;
    throw error;
  }
}

function readBlocks(source: string, parts: Parts): void {
  const seen = new Set<string>();
  for (let at = skip(STRAY_TEXT, source, 0); at < source.length; at = skip(STRAY_TEXT, source, at)) {
    if (source.startsWith('<!--', at)) {
      at = endOfComment(source, at);
      continue;
    }
    const { name, attributes, selfClosing, end: start } = tagAt(source, at);
    const attribute = (wanted: string) => attributes.find((one) => one.name === wanted)?.value;
    const [lang, setup] = [attribute('lang'), attribute('setup') !== undefined];
    const kind = name === 'script' && setup ? 'setup' : name;
    if (selfClosing || seen.has(kind) || attribute('src') !== undefined || lang === '') throw UNCERTAIN;
    if (attributes.some((one) => !/^[a-z-]+$/.test(one.name) || one.name.startsWith('v-'))) throw UNCERTAIN;
    if (name !== 'style') seen.add(kind);

    if (name === 'template') {
      if (lang !== undefined) throw UNCERTAIN;
      at = readTemplate(source, start, parts);
    } else {
      const end = endOfRawText(source, start, name);
      if (name === 'script')
        parts.blocks.splice(setup ? 1 : 0, 0, { start, end, tag: 'script', lang, setup });
      if (name === 'style' && source.slice(start, end).trim() !== '') {
        parts.styles.push({ start, end });
        parts.scoped ||= attribute('scoped') !== undefined;
      }
      at = skip(END_TAG, source, end);
    }
  }
  const hasScript = parts.blocks.some(({ start, end }) => skip(BLANKS, source, start) < end);
  if (!hasScript && !seen.has('template')) throw UNCERTAIN;
}

/** Reads the markup inside `<template>`, and returns the index after its end tag. */
function readTemplate(source: string, from: number, parts: Parts): number {
  const open = ['template'];
  let at = from;
  while (open.length > 0) {
    const start = skip(NEXT_MARKUP, source, at) - 2;
    if (source[start] === '{') at = readInterpolation(source, start, parts);
    else if (source[start + 1] === '/') {
      at = skip(END_TAG, source, start);
      if (source.slice(start + 2, at - 1).trimEnd() !== open.pop()) throw UNCERTAIN;
    } else if (source.startsWith('<!--', start)) {
      at = endOfComment(source, start);
      parts.comments.push({ start, end: at, text: source.slice(start + 4, at - 3), block: false });
    } else {
      const { name, attributes, selfClosing, end } = tagAt(source, start);
      if (SPECIAL.test(name)) throw UNCERTAIN;
      for (const attribute of attributes) readAttribute(attribute, name, parts);
      if (!selfClosing && RAW_TEXT.test(name) && !isEmptyFrom(source, end, name)) throw UNCERTAIN;
      if (!selfClosing && !VOID.has(name) && open.push(name) > DEEPEST) throw UNCERTAIN;
      at = end;
    }
  }
  return at;
}

function readInterpolation(source: string, open: number, parts: Parts): number {
  const close = source.indexOf('}}', open + 2);
  if (close === -1) throw UNCERTAIN;
  const start = skip(BLANKS, source, open + 2);
  let end = close;
  while (end > start && ' \t\n'.includes(source.charAt(end - 1))) end--;
  const text = source.slice(start, end);
  addCode({ start, end, form: 'expression', text }, parts);
  return close + 2;
}

function readAttribute({ name, nameStart, value, start }: Attribute, tag: string, parts: Parts): void {
  if (name.startsWith('v-') && SPECIAL.test(name)) throw UNCERTAIN;
  const directive = DIRECTIVE.exec(name);
  if (!directive && !isSlotScope(name, tag)) {
    if (/^v-|\[/.test(name)) throw UNCERTAIN;
    return;
  }
  const form = directive ? formOf(directive[1] ?? SHORTHANDS[name.charAt(0)] ?? 'bind') : 'parameters';
  addCode({ start, end: start + value.length, form, text: value }, parts);
  const [open, close] = [name.indexOf('[') + 1, name.indexOf(']')];
  if (open === 0) return;
  if (!DYNAMIC_ARGUMENT.test(name)) throw UNCERTAIN;
  addCode(
    { start: nameStart + open, end: nameStart + close, form: 'expression', text: name.slice(open, close) },
    parts,
  );
}

function addCode(code: TemplateCode, parts: Parts): void {
  const text = code.text.includes('&') ? code.text.replace(ENTITY, decodedEntity) : code.text;
  if (mayApply(text)) parts.code.push({ start: code.start, end: code.end, form: code.form, text });
}

function decodedEntity(entity: string): string {
  const character = COMMON_ENTITIES.get(entity);
  if (character === undefined) throw UNCERTAIN;
  return character;
}

/** Whether only blanks stand between `start` and the element's end tag. */
function isEmptyFrom(source: string, start: number, name: string): boolean {
  return source.startsWith(`</${name}>`, skip(BLANKS, source, start));
}

function tagAt(source: string, start: number): Tag {
  if (source[start] !== '<') throw UNCERTAIN;
  let at = skip(TAG_NAME, source, start + 1);
  const name = source.slice(start + 1, at);
  const attributes: Attribute[] = [];
  ATTRIBUTE.lastIndex = at;
  for (let match = ATTRIBUTE.exec(source); match; match = ATTRIBUTE.exec(source)) {
    at = ATTRIBUTE.lastIndex;
    const value = match[2] ?? match[3] ?? '';
    const { 1: key = '', index } = match;
    attributes.push({
      name: key,
      nameStart: source.indexOf(key, index),
      value,
      start: at - 1 - value.length,
    });
  }
  const end = skip(TAG_END, source, at);
  return { name, attributes, selfClosing: source[end - 2] === '/', end };
}

/** Vue ends a block at its end tag in any letter case, so only the first of those will do. */
function endOfRawText(source: string, from: number, name: string): number {
  for (let at = source.indexOf('</', from); at !== -1; at = source.indexOf('</', at + 2)) {
    const found = source.slice(at + 2, at + 2 + name.length);
    if (found.toLowerCase() !== name.toLowerCase()) continue;
    if (/^[a-z\d-]+$/.test(name) && source.startsWith(`</${name}>`, at)) return at;
    break;
  }
  throw UNCERTAIN;
}

function endOfComment(source: string, start: number): number {
  const close = source.indexOf('-->', start + 2);
  if (close < start + 4) throw UNCERTAIN;
  return close + 3;
}

function skip(pattern: RegExp, source: string, at: number): number {
  pattern.lastIndex = at;
  if (!pattern.test(source)) throw UNCERTAIN;
  return pattern.lastIndex;
}
