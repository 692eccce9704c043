import type { Parse } from '../syntax';
import { compilerParts } from './compiler-parts';
import { readComponent } from './component';

export const parseVue: Parse = (source, query) => readComponent(source, compilerParts(source), query);
