import type { Parse, Syntax } from '../syntax';
import { readInnerLayer } from './inner-layer';
import { readRubyLayer } from './ruby-layer';
import { findTags } from './tags';

export const parseErb: Parse = (source, query) => readRubyLayer(source, findTags(source, query), query);

/** Reads both layers of a file such as `x.js.erb`. The inner parser is loaded only if it has work. */
export function parseErbOver(loadInner: () => Parse): Parse {
  return (source, query) => {
    const tags = findTags(source, query);
    return merge([readRubyLayer(source, tags, query), ...readInnerLayer(source, tags, loadInner, query)]);
  };
}

/** What several renderings share is kept once. */
function merge(results: readonly Syntax[]): Syntax {
  const distinct = <T>(list: (syntax: Syntax) => T[]): T[] => [
    ...new Map(results.flatMap(list).map((item) => [JSON.stringify(item), item])).values(),
  ];
  return {
    calls: distinct((syntax) => syntax.calls),
    comments: distinct((syntax) => syntax.comments),
    elements: distinct((syntax) => syntax.elements),
    strings: distinct((syntax) => syntax.strings),
    warnings: distinct((syntax) => syntax.warnings),
  };
}
