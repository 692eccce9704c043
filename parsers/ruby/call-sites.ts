/** Where a wanted name stands as it would in a call. Whether that is code or text is found out later. */
import { mentionsIn } from '../mentions';
import { isSymbolName } from './ambiguity';
import { isWordAt, matchEnd, WORD } from './characters';
import type { Locals } from './locals';

export interface CallSite {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** The keywords that can follow a complete expression, and so end a call without parentheses. */
export const TRAILING_KEYWORDS = new Set(
  'and do else elsif end ensure if in or rescue then unless until when while'.split(' '),
);

const ARGUMENT_START = [
  `(?!(?:${[...TRAILING_KEYWORDS].join('|')})\\b)${WORD}`,
  '["\'`([@$\\\\]',
  '[%/?*:][^\\s=]',
  '<<[^\\s=]',
].join('|');
const ARGUMENTS = new RegExp(`\\(|["']|\\\\\\n|<<[-~]|[ \\t]+(?:${ARGUMENT_START})`, 'y');
const INDEX_OR_PRODUCT = /[ \t]+[[*]/y;
const NAME_GOES_ON = new RegExp(`${WORD}|[?!](?!=)`, 'y');
/** What stands before the name in `def _(text)`, `def self._(text)` or `alias _ gettext`. */
const DEFINITION = /(?<=(?<![\w.:@$])(?:def|alias|undef)[ \t]+(?:\w+(?:\.|::))?)/y;

export function findCallSites(source: string, names: ReadonlySet<string>): CallSite[] {
  const sites: CallSite[] = [];
  for (const { start, end } of mentionsIn(source, { names })) {
    const site = { name: source.slice(start, end), start, end };
    const hasInput = hasArguments(source, site) || source[site.start - 1] === '.';
    if (hasInput && isMethodName(source, site) && !isDefinition(source, site.start)) sites.push(site);
  }
  return sites;
}

export function hasArguments(source: string, site: CallSite): boolean {
  return matchEnd(ARGUMENTS, source, site.end) !== -1;
}

/** `t [0]` and `t *2` pass an argument to a method, but index and multiply a variable. */
export function isOperand({ name, start, end }: CallSite, source: string, locals: Locals): boolean {
  if (source[start - 1] === '.' || matchEnd(INDEX_OR_PRODUCT, source, end) === -1) return false;
  return locals.find(name, start) === 'here';
}

/** Not a part of a longer name, an instance variable or a symbol. */
function isMethodName(source: string, { start, end }: CallSite): boolean {
  if (isWordAt(source, start - 1) || matchEnd(NAME_GOES_ON, source, end) !== -1) return false;
  // In `wet ? coat :_('Hat')` the colon is the conditional's: no parenthesis can follow a symbol.
  return source[start - 1] !== '@' && (source[end] === '(' || !isSymbolName(source, start));
}

function isDefinition(source: string, start: number): boolean {
  return matchEnd(DEFINITION, source, start) !== -1;
}
