import type { Parse } from '../syntax';
import { compilerParts } from './compiler-parts';
import { readComponent } from './component';
import type { Parts } from './parts';
import type * as PugTemplate from './pug-template';
import { skimmedParts } from './skimmed-parts';

export const parseVue: Parse = (source, query) => {
  const parts = partsOf(source);
  const pug = parts.blocks.find(({ tag, lang }) => tag === 'template' && (lang === 'pug' || lang === 'jade'));
  if (!pug) return readComponent(source, parts, query);
  const { readWithPug } = require('./pug-template') as typeof PugTemplate;
  return readWithPug(source, pug, query, (component) => readComponent(component, partsOf(component), query));
};

/** Vue's compiler says what the parts are; the skim answers first when it is certain. */
function partsOf(source: string): Parts {
  return skimmedParts(source) ?? compilerParts(source);
}
