import type { Parse } from '../syntax';
import { compilerParts } from './compiler-parts';
import { readComponent } from './component';
import { skimmedParts } from './skimmed-parts';

/** Vue's compiler says what the parts are; the skim answers first when it is certain. */
export const parseVue: Parse = (source, query) =>
  readComponent(source, skimmedParts(source) ?? compilerParts(source), query);
