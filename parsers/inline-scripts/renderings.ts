/** Reads the code that a template prints, such as a `<script>` or the whole of `x.js.erb`. */
import { LineIndex } from '../line-index';
import { SourceError } from '../source-error';
import { emptySyntax, type Parse, type Query, type Span, type Syntax } from '../syntax';
import { branchesToHide, findChoices } from './branches';
import { possibleCalls } from './call-shapes';
import { type Hole, markMaskedText, maskHoles } from './holes';
import { mergeDistinct } from './merge';

/** Each try reads the whole code, so these keep the time linear. */
const MAX_RENDERINGS = 32;
const MAX_REPAIRS = 8;

type Read = (holes: readonly Hole[]) => Syntax;

/** Parses as many renderings as it takes to see every call, and none if no keyword is printed. */
export function readRenderings(source: string, holes: readonly Hole[], parse: Parse, query: Query): Syntax {
  const mentioned = possibleCalls(maskHoles(source, holes), query);
  if (mentioned.length === 0 && !query.allStrings) return emptySyntax();

  const lines = new LineIndex(source);
  const read: Read = (shown) => markMaskedText(parse(maskHoles(source, shown), query));
  try {
    return readRepairing(read, holes, lines);
  } catch (error) {
    // Branches that are valid one at a time need not be so in a row: `x = <% if a %>1<% else %>2<% end %>`.
    const choices = findChoices(holes);
    if (!(error instanceof SourceError) || choices.length === 0) throw error;

    const results: Syntax[] = [];
    let unseen = query.allStrings ? choices.flatMap(startsOfBranches).sort((a, b) => a - b) : mentioned;
    while (unseen[0] !== undefined) {
      if (results.length === MAX_RENDERINGS) return mergeDistinct([...results, unreadBranches(unseen[0])]);
      const hidden = branchesToHide(choices, unseen);
      results.push(readRepairing(read, [...hidden, ...holes], lines));
      const remains = maskHoles('.'.repeat(source.length), hidden);
      unseen = unseen.filter((index) => remains[index] !== '.');
    }
    return mergeDistinct(results);
  }
}

function startsOfBranches(branches: readonly Span[]): number[] {
  return branches.map((branch) => branch.start);
}

/** An output tag is taken for an expression. If a fault is found beside one, it is tried as nothing. */
function readRepairing(read: Read, initial: readonly Hole[], lines: LineIndex): Syntax {
  let holes = initial;
  let fault: SourceError | undefined;
  for (let repairs = 0; ; repairs++) {
    try {
      return read(holes);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      if (!fault || error.start > fault.start) fault = error;
      const suspect = outputBefore(holes, error.start, lines);
      if (!suspect || repairs === MAX_REPAIRS) throw fault;
      holes = holes.map((hole) => (hole === suspect ? { ...hole, prints: false } : hole));
    }
  }
}

/** The last output tag that starts by the index, on its line or the one before. */
function outputBefore(holes: readonly Hole[], index: number, lines: LineIndex): Hole | undefined {
  const hole = holes.findLast(({ prints, start }) => prints && start <= index);
  return hole && lines.lineAt(hole.end) >= lines.lineAt(index) - 1 ? hole : undefined;
}

function unreadBranches(start: number): Syntax {
  const message = 'this branch was not read: the template has too many that cannot stand side by side';
  const remedy = 'Make each branch a whole statement.';
  return { ...emptySyntax(), warnings: [{ code: 'unread-block', message, remedy, start }] };
}
