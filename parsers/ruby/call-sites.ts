/** Where a wanted name stands as it would in a call. Whether that is code or text is found out later. */
import { namesPattern } from '../mentions';
import { isSymbolName } from './ambiguity';
import { isWordAt, matchEnd, WORD } from './characters';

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
const NAME_GOES_ON = new RegExp(`${WORD}|[?!](?!=)`, 'y');
/** What stands before the name in `def _(text)`, `def self._(text)` or `alias _ gettext`. */
const DEFINITION = /(?<=(?<![\w.:@$])(?:def|alias|undef)[ \t]+(?:\w+(?:\.|::))?)/y;

const patterns = new WeakMap<ReadonlySet<string>, RegExp>();

export function findCallSites(source: string, names: ReadonlySet<string>): CallSite[] {
  let pattern = patterns.get(names);
  if (!pattern) {
    pattern = new RegExp(namesPattern(names), 'g');
    patterns.set(names, pattern);
  }
  const sites: CallSite[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const site = { name: match[0], start: match.index, end: pattern.lastIndex };
    const hasInput = hasArguments(source, site) || source[site.start - 1] === '.';
    if (hasInput && isMethodName(source, site) && !isDefinition(source, site.start)) sites.push(site);
  }
  return sites;
}

export function hasArguments(source: string, site: CallSite): boolean {
  return matchEnd(ARGUMENTS, source, site.end) !== -1;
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
