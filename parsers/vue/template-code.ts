import { embed, type Locate } from '../embed';
import { parseScript } from '../javascript';
import { SourceError } from '../source-error';
import { DYNAMIC, emptySyntax, type Query, type Syntax, type Value } from '../syntax';
import type { Prelude } from './constants';
import { withFiltersAsOperators } from './filters';
import { LOOP_WORD, type TemplateCode } from './parts';

/** What a component's scripts settle for its template. */
export interface Scope {
  readonly query: Query;
  readonly typed: boolean;
  readonly renames: Map<string, string>;
  readonly prelude: Prelude;
}

/** The text to put before and after each form of code to make a program of it. */
const WRAPPERS = {
  expression: ['(', '\n)'],
  parameters: ['(', '\n) => {}'],
  statements: ['async () => {', '\n}'],
} as const;

const ENTITY = /&#?\w+;?/y;

/** Adds the calls and comments in one piece of a template to `syntax`. */
export function readTemplateCode(syntax: Syntax, source: string, code: TemplateCode, scope: Scope): void {
  const { text, form } = code;
  const locate = locator(source, code);
  const read = (as: keyof typeof WRAPPERS, from = 0, to = text.length) => {
    const [before, after] = [scope.prelude(code) + WRAPPERS[as][0], WRAPPERS[as][1]];
    const isKeyword = (name: string) =>
      as === 'expression' && (scope.query.names.has(name) || scope.renames.has(name));
    const { code: inner, origin } = withFiltersAsOperators(text.slice(from, to), isKeyword);
    embed(
      syntax,
      (index) => locate(Math.min(from + origin(Math.max(index - before.length, 0)), to)),
      () => parseScript({ ...scope, source: before + inner + after, filters: true }),
    );
  };

  if (form === 'loop') {
    const word = LOOP_WORD.exec(text);
    if (!word) throw new SourceError('v-for needs the form "item in list"', code.start);
    const names = text.slice(0, word.index).trimEnd();
    const open = names.trimStart().startsWith('(') ? names.indexOf('(') + 1 : 0;
    read('parameters', open, open > 0 ? names.length - 1 : names.length);
    read('expression', word.index + word[0].length);
  } else if (form === 'statements') {
    // A handler is statements, or an expression such as `function () {}` or `{ click: go }`.
    read(/^\s*(?:\{|(?:async\s+)?function\b)/.test(text) ? 'expression' : 'statements');
  } else read(form);
}

/** What a bound attribute evaluates to, found by making it the argument of a call. */
export function boundValue(code: TemplateCode, { typed, prelude }: Scope): Value {
  const { text, start } = code;
  const found = emptySyntax();
  const script = { source: `${prelude(code)}bound(${text}\n)`, query: { names: new Set(['bound']) }, typed };
  embed(
    found,
    () => start,
    () => parseScript(script),
  );
  const [only, ...others] = found.calls[0]?.args[0]?.values ?? [];
  return only && others.length === 0 ? only : DYNAMIC;
}

/** Maps the decoded text back to the source, where an entity is longer than its character. */
function locator(source: string, { text, start, end }: TemplateCode): Locate {
  if (text.length === end - start) return (index) => start + index;
  const origins: number[] = [];
  let at = start;
  for (const character of text) {
    ENTITY.lastIndex = at;
    const entity = ENTITY.exec(source)?.[0];
    const decoded = entity !== undefined && !text.startsWith(entity, origins.length);
    for (let unit = 0; unit < character.length; unit++) origins.push(at);
    at += decoded ? entity.length : character.length;
  }
  return (index) => Math.min(origins[index] ?? end, end);
}
