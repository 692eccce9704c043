/** Finds the parts of a script that decide its messages: the imports, the hooks with their blocks, and the uses. */
import { mentionsIn } from '../../mentions';
import { matchAt } from '../../ruby/characters';
import type { Query, Span } from '../../syntax';
import { isWithin } from '../is-within';
import type { Part } from '../runtime';
import { wordEndingAt } from '../skim/look-back';
import type { Outline } from '../skim/outline';
import { lastCodeBefore, startOfPath } from '../skim/paths';
import { UNCERTAIN } from '../skim/uncertain';
import { plainUse } from './plain-use';
import { reachOf } from './reach';
import { SkimmedNames } from './skimmed-names';
import { versionOf } from './version';

/** These are a message or draw a warning whether they are imported or not. */
const ALWAYS = ['i18n', 't', 'msg', 'defineMessage', 'Trans'];
const SPEAKS_TO_LINGUI = /lingui-|^\/[/*]+\s*i18n\s*(?:\*\/)?$/;
const OTHER_LIBRARIES = ['ttag', 'i18next'];
const APPLIED = /\s*[(`]/y;
const LOOKUP = /\s*\??\.\s*[_t](?![\w$])/y;
/** A bracket or a comment may stand between `i18n` and its method. */
const MAY_LOOK_UP = /\s*(?:\)[\s)]*\??\.\s*[_t/](?![\w$])|(?:\??\.\s*)?\/[/*])/y;
const MAY_DEFINE = /\s*[{:/]/y;
/** Arguments may follow a comment, or be optional. */
const MAY_GO_ON = /\s*(?:\/[/*]|\?\.\()/y;
/** A name in parentheses, or before type arguments, may still be applied. */
const MAY_BE_APPLIED = /\s*(?:\)[\s)]*[(`]|<)/y;

/** The parts, in order. Throws `UNCERTAIN`. */
export function linguiExcerpt(outline: Outline, query: Query): Part[] {
  const { source, comments } = outline;
  if (
    OTHER_LIBRARIES.some((name) => source.includes(name)) ||
    comments.some(({ start, end }) => SPEAKS_TO_LINGUI.test(source.slice(start, end)))
  )
    throw UNCERTAIN;
  const known = new SkimmedNames(outline, query);
  const { imports, declarations, hooks } = known;
  const names = new Set([...ALWAYS, ...known.locals]);
  const declared = outermost([...imports, ...declarations]);

  const mentions = mentionsIn(source, { names });
  const ends = new Set(declarations.map(({ end }) => end));
  const uses: Span[] = [];
  // Each declaration ends in a call of its hook.
  const used = mentions.filter(({ end }) => ends.has(end + '()'.length));
  const others: Span[] = [];
  for (const name of mentions) {
    if (isWithin(declared, name.start)) continue;
    const isInside = name.start < (uses.at(-1)?.end ?? 0);
    const use = isInside ? undefined : useAt(name, outline);
    if (use && hooks.has(source.slice(name.start, name.end))) throw UNCERTAIN;
    if (use) uses.push(use);
    (use || isInside ? used : others).push(name);
  }
  checkShadows(others, used, outline);

  const parts = uses.map(({ start, end }) => {
    const element = plainUse(
      { start, end },
      source,
      (name) => known.meaningAt(name, start),
      versionOf(query),
    );
    return { start, end, element };
  });
  if (parts.every(({ element }) => element)) return parts;
  const braces = [...known.blocks.keys()].flatMap((block) => (block ? [block.start, block.end - 1] : []));
  return outermost([...declared, ...parts, ...braces.map((start) => ({ start, end: start + 1 }))]);
}

/** The element, tag or call that a name begins. */
function useAt(name: Span, outline: Outline): Span | undefined {
  const { source } = outline;
  if (!outline.isCode(name.start)) {
    const element = source[name.start - 1] === '<' ? outline.groupAround(name.start) : undefined;
    return element?.start === name.start - 1 ? element : undefined;
  }
  if (source.slice(name.start, name.end) === 'i18n') return lookupAt(name, outline);
  const last = lastCodeBefore(outline, name.start);
  const end = endOfApplications(name.end, outline);
  if (end === name.end || isAfterDot(last, source)) return undefined;
  const word = wordEndingAt(source, last);
  const mayBeMethod = /[{},;*]/.test(source.charAt(last)) || (word !== '' && word !== 'return');
  const mayBeDefinition = source[end - 1] === ')' && mayBeMethod && matchAt(MAY_DEFINE, source, end);
  if (word === 'new' || word === 'function' || mayBeDefinition) throw UNCERTAIN;
  return { start: name.start, end };
}

function lookupAt(name: Span, outline: Outline): Span | undefined {
  const { source } = outline;
  if (matchAt(MAY_LOOK_UP, source, name.end)) throw UNCERTAIN;
  const method = matchAt(LOOKUP, source, name.end);
  if (!method) return undefined;
  const start = startOfPath(outline, name.start);
  const last = lastCodeBefore(outline, start);
  const after = name.end + method[0].length;
  const end = endOfApplications(after, outline);
  if (end === after || isAfterDot(last, source) || wordEndingAt(source, last) === 'new') throw UNCERTAIN;
  return { start, end };
}

/** Goes over any arguments and templates, as in `t(i18n)` with its own. */
function endOfApplications(from: number, outline: Outline): number {
  let end = from;
  while (matchAt(APPLIED, outline.source, end)) end = outline.endOf(APPLIED.lastIndex - 1);
  if (matchAt(MAY_GO_ON, outline.source, end) && outline.source[end - 1] !== '`') throw UNCERTAIN;
  return end;
}

function isAfterDot(last: number, source: string): boolean {
  return source[last] === '#' || (source[last] === '.' && source[last - 1] !== '.');
}

/** No other mention of a name may declare it for one of its uses. */
function checkShadows(others: readonly Span[], used: readonly Span[], outline: Outline): void {
  const { source } = outline;
  const textOf = ({ start, end }: Span) => source.slice(start, end);
  const usedNames = new Set(used.map(textOf));
  let allowance = source.length;
  for (const name of others) {
    const text = textOf(name);
    if (
      text === 'i18n' ||
      !outline.isCode(name.start) ||
      isAfterDot(lastCodeBefore(outline, name.start), source)
    )
      continue;
    if (matchAt(MAY_BE_APPLIED, source, name.end)) throw UNCERTAIN;
    if (!usedNames.has(text)) continue;
    const reach = reachOf(name, outline);
    allowance -= used.length;
    if (
      allowance < 0 ||
      used.some((use) => use.start > name.start && use.start < reach && textOf(use) === text)
    )
      throw UNCERTAIN;
  }
}

function outermost(spans: Span[]): Span[] {
  let covered = 0;
  return spans
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      if (start < covered) return false;
      covered = end;
      return true;
    });
}
