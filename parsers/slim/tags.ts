import type { Template } from '../haml/template';
import { matchEnd } from '../ruby/characters';
import { readAttributes } from './attributes';
import { addScript, OUTPUT, readCode } from './code';
import { readEmbedded } from './embedded';
import { readTextBlock } from './text';

const WORD = String.raw`\p{L}\p{M}\p{Nd}_`;
/** A name, or nothing before a shortcut or the splat that gives a tag its name. */
const NAME = new RegExp(String.raw`[${WORD}](?:[${WORD}:-]*[${WORD}])?|(?=[#.](?!\{)|[@&]\w|\*\S)`, 'uy');
/** `.class` or `#id`, where a class may be Tailwind's `md:w-1/2`. */
const SHORTCUT = new RegExp(String.raw`[#.](?!(?<=#)\{)(?:[${WORD}-]|/\d|:[\w-])*`, 'uy');
/** Projects define these, as Slim's manual suggests. Before `=` it is an attribute, such as Vue's `@click`. */
const CUSTOM_SHORTCUT = /[@&][\w-]+(?![\w-]|(?:[.:][\w-]+){0,5}=)/y;
const WHITESPACE_CONTROL = /[<>']*/y;
/** `li: a` nests one tag in another. */
const EXPANSION = /[ \t]*:[ \t]*/y;
const NO_CONTENT = /[ \t]*(?:\/[ \t]*)?(?=\n|$)/y;
const SCRIPT_TAG = /script(?![\w-]|:\w)/iy;

/** Reads a line of tags or an embedded block, with its content. What is neither is text to Slim's smart mode. */
export function readTags(template: Template, from: number, indent: number): number {
  const { source } = template;
  for (let start = from; ; ) {
    const embeddedEnd = readEmbedded(template, start, indent);
    if (embeddedEnd !== -1) return embeddedEnd;
    const nameEnd = matchEnd(NAME, source, start);
    if (nameEnd === -1) return readTextBlock(template, start, indent);

    const end = readAttributes(template, matchEnd(WHITESPACE_CONTROL, source, shortcutsEnd(source, nameEnd)));
    template.parts.push({ kind: 'output', start, end });
    if (matchEnd(SCRIPT_TAG, source, start) !== -1) addScript(template, { start, end }, indent);
    start = matchEnd(EXPANSION, source, end);
    if (start === -1) return readContent(template, end, indent);
  }
}

function shortcutsEnd(source: string, from: number): number {
  for (let at = from; ; ) {
    const end = Math.max(matchEnd(SHORTCUT, source, at), matchEnd(CUSTOM_SHORTCUT, source, at));
    if (end === -1) return at;
    at = end;
  }
}

/** Under a tag with text on its line, the nested lines are text too. */
function readContent(template: Template, start: number, indent: number): number {
  const markEnd = matchEnd(OUTPUT, template.source, start);
  if (markEnd !== -1) return readCode(template, { start, end: markEnd }, indent);
  const end = matchEnd(NO_CONTENT, template.source, start);
  return end === -1 ? readTextBlock(template, start, indent) : end;
}
