import { mentions } from '../mentions';
import { type Comment, emptySyntax, type Literal, type Parse, type Query, type Syntax } from '../syntax';
import { type CallSite, findCallSites, isOperand } from './call-sites';
import { readCalls } from './calls';
import { blanksStart } from './characters';
import { programOf } from './constants';
import type { Layout, Quoted } from './layout';
import { stringValue, wordValues } from './literal-text';
import type { TemplateLocals } from './locals';
import type { Scan } from './scan';
import { scanRuby } from './scanner';

/** A `#` that may open a comment, as that of an interpolation does not. */
const COMMENT_MARK = /#(?!\{)|^=begin/m;

export const parseRuby: Parse = (source, query) => {
  const sites = findCallSites(source, query.names);
  if (sites.length === 0 && !query.allStrings) return emptySyntax();
  return read(scanRuby(source, false), sites, query);
};

/** Reads the code of one tag or line of a template. */
export function parseRubyFragment(source: string, query: Query, outer?: TemplateLocals): Syntax {
  return read(scanRuby(source, true, outer), findCallSites(source, query.names), query);
}

/** Most of a template's code need not be read. A comment must: it may belong to a call further on. */
export function mayMatter(fragment: string, query: Query): boolean {
  return mentions(fragment, query) || COMMENT_MARK.test(fragment);
}

function read(layout: Scan, sites: readonly CallSite[], query: Query): Syntax {
  const isCall = (site: CallSite) => !isOperand(site, layout.source, layout.locals);
  return {
    ...emptySyntax(),
    calls: readCalls(programOf(layout), sites.filter(isCall)),
    comments: commentsOf(layout),
    strings: query.allStrings ? stringsOf(layout) : [],
  };
}

function commentsOf({ source, regions }: Layout): Comment[] {
  const comments: Comment[] = [];
  for (const { kind, start, end } of regions) {
    if (kind === 'comment') {
      comments.push({ start, end, text: source.slice(start + 1, end), block: false });
    } else if (kind === 'document') {
      const text = source.slice(start + '=begin'.length, source.lastIndexOf('\n', end - 1));
      comments.push({ start, end, text, block: false });
    }
  }
  return comments;
}

function stringsOf(layout: Layout): Literal[] {
  return layout.regions
    .flatMap((region) => {
      if (region.kind === 'words') return wordValues(layout, region);
      return region.kind === 'string' && !isLabel(layout, region) ? stringValue(layout, region) : [];
    })
    .filter((value) => value.kind === 'literal');
}

/** `{ 'data-id': 1 }` has a symbol for a key; `wet ? 'coat': 'hat'` has two strings. */
function isLabel({ source }: Layout, { start, end }: Quoted): boolean {
  return source[end] === ':' && source[end + 1] !== ':' && source[blanksStart(source, start) - 1] !== '?';
}
