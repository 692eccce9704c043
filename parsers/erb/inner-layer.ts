/** Reads the language that a template prints, such as the JavaScript of `x.js.erb`. */
import { LineIndex } from '../line-index';
import { namesPattern } from '../mentions';
import { SourceError } from '../source-error';
import { emptySyntax, type Parse, type Query, type Span, type Syntax } from '../syntax';
import { branchesToHide, findChoices } from './branches';
import { applyMasks, type Mask, markMaskedText, maskOf } from './mask';
import type { Tag } from './tags';

/** Each try reads the whole file, so these keep the time linear. */
const MAX_RENDERINGS = 32;
const MAX_REPAIRS = 8;

type Read = (masks: readonly Mask[]) => Syntax;

/** One result for each rendering that it took to see every call; they may overlap. */
export function readInnerLayer(
  source: string,
  tags: readonly Tag[],
  load: () => Parse,
  query: Query,
): Syntax[] {
  const masks = tags.map(maskOf);
  const mentioned = possibleCalls(applyMasks(source, masks), query);
  if (mentioned.length === 0 && !query.allStrings) return [];

  const parse = load();
  const lines = new LineIndex(source);
  const read: Read = (shown) => markMaskedText(parse(applyMasks(source, shown), query));
  try {
    return [readRepairing(read, masks, lines)];
  } catch (error) {
    // Branches that are valid one at a time need not be so in a row: `x = <% if a %>1<% else %>2<% end %>`.
    const choices = findChoices(source, tags);
    if (!(error instanceof SourceError) || choices.length === 0) throw error;

    const results: Syntax[] = [];
    let unseen = query.allStrings ? choices.flatMap(startsOfBranches).sort((a, b) => a - b) : mentioned;
    while (unseen[0] !== undefined) {
      if (results.length === MAX_RENDERINGS) return [...results, unreadBranches(unseen[0])];
      const hidden = branchesToHide(choices, unseen).map((branch) => ({ ...branch, prints: false }));
      results.push(readRepairing(read, [...hidden, ...masks], lines));
      const remains = applyMasks('.'.repeat(source.length), hidden);
      unseen = unseen.filter((index) => remains[index] !== '.');
    }
    return results;
  }
}

function startsOfBranches(branches: readonly Span[]): number[] {
  return branches.map((branch) => branch.start);
}

/** Where a name stands, other than as the object of `_.each` or the target of `_ = x`. */
function possibleCalls(text: string, query: Query): number[] {
  const pattern = new RegExp(`${namesPattern(query.names)}(?!\\.(?!call\\b)\\w| = )`, 'g');
  return Array.from(text.matchAll(pattern), (match) => match.index);
}

/** An output tag is taken for an expression. If a fault is found beside one, it is tried as nothing. */
function readRepairing(read: Read, initial: readonly Mask[], lines: LineIndex): Syntax {
  let masks = initial;
  let fault: SourceError | undefined;
  for (let repairs = 0; ; repairs++) {
    try {
      return read(masks);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      if (!fault || error.start > fault.start) fault = error;
      const suspect = outputBefore(masks, error.start, lines);
      if (!suspect || repairs === MAX_REPAIRS) throw fault;
      masks = masks.map((mask) => (mask === suspect ? { ...mask, prints: false } : mask));
    }
  }
}

/** The last output tag that starts by the index, on its line or the one before. */
function outputBefore(masks: readonly Mask[], index: number, lines: LineIndex): Mask | undefined {
  const mask = masks.findLast(({ prints, start }) => prints && start <= index);
  return mask && lines.lineAt(mask.end) >= lines.lineAt(index) - 1 ? mask : undefined;
}

function unreadBranches(start: number): Syntax {
  const message = 'this branch was not read: the template has too many that cannot stand side by side';
  const remedy = 'Make each branch a whole statement.';
  return { ...emptySyntax(), warnings: [{ code: 'unread-block', message, remedy, start }] };
}
