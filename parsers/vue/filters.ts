import { countBefore } from '../line-index';

const TOKEN = /\\.|['"`()[\]{}]|\|\||\|\s*([\w$]+)(?=\s*(?:[(|]|$))/gs;

/** A Vue 2 filter's bar and name. */
interface Filter {
  readonly bar: number;
  readonly name: string;
  readonly nameStart: number;
}

/**
 * An expression as JavaScript with the same meaning, and the way back from its indexes. To Vue 2 a
 * filter's bar binds more loosely than any operator, and `default` is a good name for a filter.
 */
export function withFiltersAsOperators(
  text: string,
  isKeyword: (name: string) => boolean,
): { code: string; origin: (index: number) => number } {
  const filters = text.includes('|') ? filtersIn(text) : [];
  const starts = new Set(filters.map(({ nameStart }) => nameStart));
  const code = text.replace(/\bdefault(?![\w$])/g, (word, at) => (starts.has(at) ? 'Default' : word));
  const bar = filters[0]?.bar;
  // Any other bar may belong to a regular expression or a type.
  if (bar === undefined || !filters.some(({ name }) => isKeyword(name)))
    return { code, origin: (index) => index };
  return {
    code: `(${code.slice(0, bar)})${code.slice(bar)}`,
    origin: (index) => index - countBefore([0, bar + 1], (added) => added < index),
  };
}

function filtersIn(text: string): Filter[] {
  const filters: Filter[] = [];
  let depth = 0;
  let quote = '';
  for (const { 0: token, 1: name, index } of text.matchAll(TOKEN)) {
    if (quote) quote = token === quote ? '' : quote;
    else if ('\'"`'.includes(token)) quote = token;
    else if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else if (name && depth === 0)
      filters.push({ bar: index, name, nameStart: index + token.length - name.length });
  }
  return filters;
}
