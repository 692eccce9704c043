import { namesPattern } from '../mentions';
import type { Query, SyntaxWarning } from '../syntax';

/** A component's `template` option, up to its value: a string, or the name of one. */
const OPTION = /template(?<![\w$]template)(?:['"]?\s*:\s*|(?<=\.template)\s*=\s*|(?=\s*[,}]))/g;
const DECLARED = /\b(?:const|let|var)\s+([\w$]+)(?:\s*:\s*string)?\s*=\s*/g;
const NAME = /[\w$]+(?=\s*[,;}\n])/y;
/** A hint or a tag for editors, or the bracket of an array of lines. */
const LEAD = /(?:\/\*\s*\w+\s*\*\/\s*)?(?:html|vue|\[\s*)?/y;
const STRING = /'[^'\\\n]*(?:\\.[^'\\\n]*)*'|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|`[^`\\]*(?:\\.[^`\\]*)*`/sy;
/** What leads to the next piece of a sum or an array. */
const JOINT = /\s*\+\s*(?:[\w$.]+\s*\+\s*)?|\s*,\s*(?!['"][\w$-]+['"]\s*:)/y;

const TRANSLATE = /<[tT]ranslate[\s>]|\sv-translate\b/;
/** An interpolation, or a directive's value. */
const TEMPLATE_CODE = /\{\{(?:(?!\{\{|\}\}).)*|\s(?:[:@#]|v-)[\w:.-]*=\\?(?:"[^"]*|'[^']*)/gs;
const SUBSTITUTION = /\$\{[^{}]*\}/g;

/** A warning for each Vue template in a string that seems to hold a message. */
export function unreadTemplates(
  source: string,
  query: Query,
  isCode: (at: number) => boolean,
): SyntaxWarning[] {
  const warnings: SyntaxWarning[] = [];
  let end = 0;
  for (const start of templateStarts(source, isCode)) {
    if (start < end) continue;
    end = endOfStrings(source, start);
    const offset = firstMessageIn(source.slice(start, end), query);
    if (offset === undefined) continue;
    warnings.push({
      code: 'no-language',
      message: 'this template in a string seems to hold messages, but it is not read',
      remedy: 'move the template to a .vue file, or translate its texts in the script',
      start: start + offset,
    });
  }
  return warnings;
}

function templateStarts(source: string, isCode: (at: number) => boolean): number[] {
  const starts: number[] = [];
  const names = new Set<string>();
  for (const { 0: option, index } of source.matchAll(OPTION)) {
    if (!isCode(index + option.trimEnd().length - 1)) continue;
    const start = index + option.length;
    const name = option === 'template' ? option : source.slice(start, skip(NAME, source, start));
    if (name) names.add(name);
    else starts.push(start);
  }
  for (const { 0: declared, 1: name = '', index } of names.size > 0 ? source.matchAll(DECLARED) : []) {
    if (names.has(name) && isCode(index)) starts.push(index + declared.length);
  }
  return starts.sort((a, b) => a - b);
}

function endOfStrings(source: string, start: number): number {
  let end = start;
  for (let at = skip(LEAD, source, start); ; at = skip(JOINT, source, end)) {
    const next = skip(STRING, source, at);
    if (next === at) return end;
    end = next;
  }
}

function firstMessageIn(strings: string, { names }: Query): number | undefined {
  if (!strings.includes('<') && !strings.includes('{{')) return undefined;
  // A substitution is the script's own code, which is read.
  const markup = strings.replace(SUBSTITUTION, (code) => ' '.repeat(code.length));
  const keyword = namesPattern(names);
  const applied = new RegExp(`${keyword}\\s*\\(|(?<!\\|)\\|\\s*(?:${keyword}|translate\\b)`);
  const element = TRANSLATE.exec(markup)?.index;
  for (const { 0: code, index } of markup.slice(0, element).matchAll(TEMPLATE_CODE)) {
    const call = applied.exec(code);
    if (call) return index + call.index;
  }
  return element === undefined ? undefined : element + 1;
}

function skip(pattern: RegExp, source: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex : at;
}
