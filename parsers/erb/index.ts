import { inlineScripts } from '../inline-scripts';
import { mergeDistinct } from '../inline-scripts/merge';
import { readRenderings } from '../inline-scripts/renderings';
import type { Parse } from '../syntax';
import { readRubyLayer } from './ruby-layer';
import { scriptBlocks } from './script-helpers';
import { scriptStrings } from './script-strings';
import { findTags } from './tags';
import { templateTagsOf } from './template-tags';

export const parseErb: Parse = (source, query) => {
  const tags = findTags(source, query);
  const regions = scriptBlocks(source, tags);
  const embedded = [
    ...inlineScripts({ source, openers: ['<%'], templateTags: () => templateTagsOf(source, tags), regions }),
    ...scriptStrings(source, () => tags.flatMap(({ kind, code }) => (kind === 'comment' ? [] : code))),
  ];
  return { ...readRubyLayer(source, tags, query), embedded };
};

/** Reads both layers of a file such as `x.js.erb`. The inner parser is loaded only if it has work. */
export function parseErbOver(loadInner: () => Parse): Parse {
  const parseInner: Parse = (source, query) => loadInner()(source, query);
  return (source, query) => {
    const tags = findTags(source, query);
    const ruby = readRubyLayer(source, tags, query);
    return mergeDistinct([ruby, readRenderings(source, templateTagsOf(source, tags), parseInner, query)]);
  };
}
