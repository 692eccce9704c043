/** Finds the classes and modules of a Ruby file, with what they tell Active Record about their tables. */
import { isCode } from '../ruby/layout';
import { pathAt } from '../ruby/namespaces';
import { scanRuby } from '../ruby/scanner';
import { pairKeywords } from '../ruby/statements';
import { textOf, tokensFrom } from '../ruby/tokens';
import { SourceError } from '../source-error';
import type { Span } from '../syntax';

export type Setting = 'table_name' | 'table_name_prefix' | 'table_name_suffix' | 'abstract_class';

/** One `class` or `module` body. */
export interface Definition extends Span {
  /** With its namespaces, as in `Harbour::Berth`. */
  readonly name: string;
  /** As it is written. */
  readonly superclass: string | undefined;
  readonly settings: Partial<Record<Setting, string>>;
}

const NAME = /(?:self\.|def\s+(?:self\.)?)(table_name(?:_prefix|_suffix)?|abstract_class)\b(?:\(\))?/;
const VALUE = /\s*[=;]?\s*(?:['"]([\w.]*)['"]|:(\w+)|(true))/;
/** An assignment of a literal, or a method that returns one. */
const SETTING = new RegExp(`${NAME.source}${VALUE.source}|\\bprimary_abstract_class\\b`, 'g');

/** A file that is not valid Ruby defines nothing. */
export function definitionsIn(source: string): Definition[] {
  try {
    return readDefinitions(source);
  } catch (error) {
    if (error instanceof SourceError) return [];
    throw error;
  }
}

function readDefinitions(source: string): Definition[] {
  const layout = scanRuby(source, false);
  const tokens = tokensFrom(layout, 0).filter(({ kind, start }) => kind !== 'word' || isCode(layout, start));
  const definitions: Definition[] = [];
  const around = (index: number) => definitions.findLast(({ start, end }) => start < index && index < end);

  for (const [first, last] of [...(pairKeywords(tokens) ?? [])].sort(([a], [b]) => a - b)) {
    const path = /^(?:class|module)$/.test(textOf(tokens[first])) && pathAt(tokens, first + 1);
    if (!path) continue;
    const [start, end] = [tokens[first]?.start ?? 0, tokens[last]?.end ?? 0];
    const outer = path.names[0] ? around(start)?.name : undefined;
    const parent = textOf(tokens[path.next]) === '<' ? pathAt(tokens, path.next + 1) : undefined;
    const name = [outer, ...path.names].filter(Boolean).join('::');
    definitions.push({ start, end, name, superclass: parent?.names.join('::'), settings: {} });
  }
  for (const { 1: setting = 'abstract_class', 2: text, 3: symbol, index } of source.matchAll(SETTING)) {
    const owner = isCode(layout, index) && around(index);
    if (owner) owner.settings[setting as Setting] = text ?? symbol ?? 'true';
  }
  return definitions;
}
