/** Finds the parts of a script that decide its messages: the imports, the hooks with their blocks, and the uses. */
import { mentionsIn } from '../../mentions';
import { matchAt } from '../../ruby/characters';
import type { Query, Span } from '../../syntax';
import { isWithin } from '../is-within';
import { wordEndingAt } from '../skim/look-back';
import type { Outline } from '../skim/outline';
import { lastCodeBefore, startOfPath } from '../skim/paths';
import { UNCERTAIN } from '../skim/uncertain';
import { meaningOfExport } from './packages';
import { reachOf } from './reach';

/** These are a message or draw a warning whether they are imported or not. */
const ALWAYS = ['i18n', 't', 'msg', 'defineMessage', 'Trans'];
const IMPORT = /import\s*(?:type\s*)?\{([\w$\s,]*)\}\s*from\s*['"]([^'"]*)['"]/y;
const AFTER_PATTERN = /(?<=\b((?:const|let)\s*\{([\w$\s,:]*)\}\s*=\s*))/y;
const STATEMENT_END = /\s*;|\n\s*[\w$}]/y;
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
export function linguiExcerpt(outline: Outline, query: Query): Span[] {
  const { source, comments } = outline;
  if (
    OTHER_LIBRARIES.some((name) => source.includes(name)) ||
    comments.some(({ start, end }) => SPEAKS_TO_LINGUI.test(source.slice(start, end)))
  )
    throw UNCERTAIN;
  const names = new Set(ALWAYS);
  const hooks = new Set<string>();
  const imports = importsIn(outline, query, names, hooks);
  const declarations = [...hooks].flatMap((hook) => hookDeclarations(hook, outline, names));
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

  const blocks = new Set(declarations.flatMap(({ start }) => outline.groupAround(start) ?? []));
  const braces = [...blocks].flatMap(({ start, end }) => {
    if (source[start] !== '{') throw UNCERTAIN;
    return [start, end - 1].map((at) => ({ start: at, end: at + 1 }));
  });
  return outermost([...declared, ...uses, ...braces]);
}

/** Adds the local names to `names`, and those of hooks to `hooks` too. */
function importsIn(outline: Outline, query: Query, names: Set<string>, hooks: Set<string>): Span[] {
  const { source } = outline;
  const { macroPackages = [], trans } = query.lingui ?? {};
  const imports: Span[] = [];
  for (const sign of ['@lingui/', ...macroPackages, ...(trans ? [trans.module] : [])]) {
    for (let at = source.indexOf(sign); at !== -1; at = source.indexOf(sign, at + 1)) {
      const start = source.lastIndexOf('import', at);
      const [whole = '', specifiers = '', module = ''] = matchAt(IMPORT, source, start) ?? [];
      if (start + whole.length <= at || !outline.isCode(start) || outline.groupAround(start)) throw UNCERTAIN;
      imports.push({ start, end: start + whole.length });
      for (const specifier of specifiers.split(',')) {
        const [name = '', local = name] = specifier
          .trim()
          .replace(/^type\s+/, '')
          .split(/\s+as\s+/);
        const meaning = meaningOfExport(name, module, query);
        if (meaning) names.add(local);
        if (meaning?.endsWith('useLingui')) hooks.add(local);
      }
    }
  }
  return imports;
}

/** Each `const { t } = useLingui()`. Adds the names of its functions to `names`. */
function hookDeclarations(hook: string, outline: Outline, names: Set<string>): Span[] {
  const { source } = outline;
  const declarations: Span[] = [];
  for (let at = source.indexOf(`${hook}()`); at !== -1; at = source.indexOf(`${hook}()`, at + 1)) {
    const [, head, properties = ''] = matchAt(AFTER_PATTERN, source, at) ?? [];
    const end = at + `${hook}()`.length;
    if (!head || !outline.isCode(at - head.length) || !matchAt(STATEMENT_END, source, end)) continue;
    declarations.push({ start: at - head.length, end });
    for (const property of properties.split(',')) {
      const [part, local = part] = property.trim().split(/\s*:\s*/);
      if (local && (part === 't' || part === '_')) names.add(local);
    }
  }
  return declarations;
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
