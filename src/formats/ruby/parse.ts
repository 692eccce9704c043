import type { Group, Layout, Quoted } from '../../../parsers/ruby/layout';
import { scanRuby } from '../../../parsers/ruby/scanner';
import { type Token, textOf, tokensFrom } from '../../../parsers/ruby/tokens';
import { SourceError } from '../../../parsers/source-error';
import type { Span } from '../../../parsers/syntax';
import { noteFinder } from '../nested/notes';
import { type Branch, checkDepth, type Member, NULL, nameOfKey } from '../nested/tree';
import { literalOf, notLiteral } from './literals';

export interface RubySite extends Span {
  readonly layout: Layout;
  /** Of a hash or array, the member that is written last, from its key on. */
  readonly last?: Span | undefined;
  readonly hasFinalComma?: boolean;
}

type Run = [Token, ...Token[]];

/** What `eval` would give for a file that is one hash of literals. Throws `SourceError`. */
export function parseRuby(text: string): Member<RubySite> {
  const layout = scanRuby(text, false);
  const comments = layout.regions
    .filter(({ kind }) => kind === 'comment')
    .map(({ start, end }) => ({ start, end, text: text.slice(start + 1, end), block: false }));
  const notesAt = noteFinder(text, comments);

  const memberOf = (run: Run, start: number, depth: number): Member<RubySite> => {
    const [first, second] = run;
    const site = { layout, start: first.start, end: (run.at(-1) as Token).end };
    const place = { start, notes: notesAt(start) };
    if (first.kind !== 'group') return { ...place, data: literalOf(layout, run), site, isWhole: true };
    if (text[first.start] === '(' || second) throw notLiteral((second ?? first).start);
    const { data, ...ending } = branchOf(first, depth + 1);
    return { ...place, data, site: { ...site, ...ending } };
  };
  const branchOf = (group: Group, depth: number) => {
    checkDepth(depth, group.start);
    const tokens = tokensFrom(layout, group.start + 1);
    const data: Branch<RubySite> = { kind: text[group.start] === '{' ? 'map' : 'list', members: new Map() };
    let last: Span | undefined;
    for (const run of runsOf(tokens)) {
      const [step, value] = data.kind === 'map' ? pairOf(layout, run) : [data.members.size, run];
      data.members.set(step, memberOf(value, run[0].start, depth));
      last = { start: run[0].start, end: (run.at(-1) as Token).end };
    }
    return { data, last, hasFinalComma: textOf(tokens.at(-1)) === ',' };
  };

  const [root, other] = tokensFrom(layout, 0).filter(({ kind }) => kind !== 'break');
  if (!root) return { data: NULL, site: { layout, start: text.length, end: text.length } };
  if (root.kind !== 'group' || other) throw notLiteral((root.kind === 'group' && other ? other : root).start);
  return memberOf([root], root.start, 0);
}

/** What stands between the commas. */
function runsOf(tokens: readonly Token[]): Run[] {
  const runs: Run[] = [];
  let open: Run | undefined;
  for (const token of tokens) {
    if (textOf(token) === ',') {
      if (!open) throw new SourceError('a value must come before this comma', token.start);
      open = undefined;
    } else if (token.kind === 'break') {
      throw new SourceError('a comma must end this line', token.start);
    } else if (open) {
      open.push(token);
    } else {
      open = [token];
      runs.push(open);
    }
  }
  return runs;
}

/** `a: 1`, `"a": 1` or `:a => 1`. I18n makes symbols of all keys, so a string is the same key as its symbol. */
function pairOf(layout: Layout, run: Run): [string, Run] {
  const [first, second] = run;
  const isQuotedLabel = first.kind === 'string' && textOf(second) === ':' && second?.start === first.end;
  const mark = first.kind === 'label' ? 0 : isQuotedLabel ? 1 : run.findIndex((one) => textOf(one) === '=>');
  const value = run.slice(mark + 1);
  if (value.length === 0 || (mark < 1 && first.kind !== 'label')) throw notLiteral(first.start);
  if (first.kind === 'label') return [first.text.slice(0, -1), value as Run];
  return [nameOfKey(literalOf(layout, run.slice(0, mark) as [Quoted]), first.start), value as Run];
}
