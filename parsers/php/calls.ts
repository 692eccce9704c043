import type { Call, Comment, Query, Syntax } from '../syntax';
import { readArguments } from './arguments';
import type { Constants } from './expressions';
import { leadOf } from './receiver';
import { stringValue } from './strings';
import { type Group, isGroup, type Tokens, unqualified, type Word } from './tokens';

export interface Search {
  readonly source: string;
  readonly query: Query;
  readonly comments: readonly Comment[];
  readonly constants: Constants;
  /** The function that `use function … as` gave this name. */
  readonly importedAs: (name: Word) => string | undefined;
}

const spellings = new WeakMap<Query['names'], ReadonlyMap<string, string>>();

/** Adds the calls among the tokens, at any depth, and the strings if the query asks for them. */
export function findCalls(tokens: Tokens, search: Search, found: Syntax): void {
  tokens.forEach((token, index) => {
    if (token.kind === 'group') findCalls(token.tokens, search, found);
    else if (token.kind === 'string') {
      findCalls(token.fields, search, found);
      const value = search.query.allStrings && stringValue(token);
      if (value && value.kind === 'literal') found.strings.push(value);
    } else if (token.kind === 'name') {
      const next = tokens[index + 1];
      const call = isGroup(next, '(') && callOf(token, next, search);
      if (call) found.calls.push(call);
    }
  });
}

function callOf(word: Word, parentheses: Group, search: Search): Call | undefined {
  const { source, query, comments, constants } = search;
  const written = unqualified(word.text);
  const own = keywordSpelt(written, query);
  const imported = own && query.chosen?.has(own) ? undefined : keywordSpelt(search.importedAs(word), query);
  if (!own && !imported) return undefined;

  const nameStart = word.end - written.length;
  const { start, kind, receiver } = leadOf(source, nameStart, comments);
  const name = kind === 'function' ? (imported ?? own) : own;
  // A class `T` is not the function `t`, but a keyword may name a class, as Drupal's TranslatableMarkup.
  if (!name || kind === 'declaration' || (kind === 'constructor' && name !== written)) return undefined;
  return {
    name,
    nameStart,
    receiver,
    start,
    end: parentheses.end,
    args: readArguments(parentheses, constants),
  };
}

/** Of keywords that differ only in case, the one that is spelt as the call is counts. */
function keywordSpelt(written: string | undefined, { names }: Query): string | undefined {
  if (written === undefined || names.has(written)) return written;
  let byLowerCase = spellings.get(names);
  if (!byLowerCase) {
    byLowerCase = new Map([...names].map((name) => [name.toLowerCase(), name]));
    spellings.set(names, byLowerCase);
  }
  return byLowerCase.get(written.toLowerCase());
}
