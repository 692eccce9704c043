/** Reads the code that a template prints, such as a `<script>` or the whole of `x.js.erb`. */
import { LineIndex } from '../line-index';
import { SourceError } from '../source-error';
import { emptySyntax, type Parse, type Query, type Span, type Syntax } from '../syntax';
import { branchesToHide, findChoices } from './branches';
import { possibleCalls } from './call-shapes';
import { mergeDistinct } from './merge';
import { markMaskedText, maskTags, type TemplateTag } from './template-tags';

/** Each try reads the whole code, so these keep the time linear. */
const MAX_RENDERINGS = 32;
const MAX_REPAIRS = 8;
/** Beyond this length, only the first try may be slow. */
const LONG_SCRIPT = 32 * 1024;

type Read = (templateTags: readonly TemplateTag[]) => Syntax;

/** Parses as many renderings as it takes to see every call, and none if no keyword is printed. */
export function readRenderings(
  source: string,
  templateTags: readonly TemplateTag[],
  parse: Parse,
  query: Query,
): Syntax {
  const mentioned = possibleCalls(maskTags(source, templateTags), query);
  if (mentioned.length === 0 && !query.allStrings) return emptySyntax();

  const lines = new LineIndex(source);
  const queries = { first: query, later: source.length > LONG_SCRIPT ? { ...query, isRetry: true } : query };
  let tries = 0;
  const read: Read = (shown) =>
    markMaskedText(parse(maskTags(source, shown), tries++ === 0 ? queries.first : queries.later));
  try {
    return readRepairing(read, templateTags, lines);
  } catch (error) {
    // Branches that are valid one at a time need not be so in a row: `x = <% if a %>1<% else %>2<% end %>`.
    const choices = findChoices(templateTags);
    if (!(error instanceof SourceError) || choices.length === 0) throw error;

    const results: Syntax[] = [];
    let unseen = query.allStrings ? choices.flatMap(startsOfBranches).sort((a, b) => a - b) : mentioned;
    while (unseen[0] !== undefined) {
      if (results.length === MAX_RENDERINGS) return mergeDistinct([...results, unreadBranches(unseen[0])]);
      const hidden = branchesToHide(choices, unseen);
      results.push(readRepairing(read, [...hidden, ...templateTags], lines));
      const remains = maskTags('.'.repeat(source.length), hidden);
      unseen = unseen.filter((index) => remains[index] !== '.');
    }
    return mergeDistinct(results);
  }
}

function startsOfBranches(branches: readonly Span[]): number[] {
  return branches.map((branch) => branch.start);
}

/** An output tag is taken for an expression. If a fault is found beside one, it is tried as nothing. */
function readRepairing(read: Read, initial: readonly TemplateTag[], lines: LineIndex): Syntax {
  let templateTags = initial;
  let fault: SourceError | undefined;
  for (let repairs = 0; ; repairs++) {
    try {
      return read(templateTags);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      if (!fault || error.start > fault.start) fault = error;
      const suspect = outputBefore(templateTags, error.start, lines);
      if (!suspect || repairs === MAX_REPAIRS) throw fault;
      templateTags = templateTags.map((tag) => (tag === suspect ? { ...tag, prints: false } : tag));
    }
  }
}

/** The last output tag that starts by the index, on its line or the one before. */
function outputBefore(
  templateTags: readonly TemplateTag[],
  index: number,
  lines: LineIndex,
): TemplateTag | undefined {
  const tag = templateTags.findLast(({ prints, start }) => prints && start <= index);
  return tag && lines.lineAt(tag.end) >= lines.lineAt(index) - 1 ? tag : undefined;
}

function unreadBranches(start: number): Syntax {
  const message = 'this branch was not read: the template has too many that cannot stand side by side';
  const remedy = 'Make each branch a whole statement.';
  return { ...emptySyntax(), warnings: [{ code: 'unread-block', message, remedy, start }] };
}
