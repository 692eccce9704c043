import { type Constants, ExpressionReader, type Roles } from '../expression/reader';
import { impliedMark, isMark, type Token } from '../expression/token';
import { type Argument, INTERPOLATED, literal, type Query, type Syntax } from '../syntax';
import { type TextBetween, trimmingAsJavaScript } from './blanks';
import type { Tag } from './scan';

export interface TagOptions {
  /** The tags that pass their body through a filter. */
  readonly filterTags?: readonly string[];
  readonly textBetween?: TextBetween;
  readonly constants?: Constants;
  readonly roles?: Roles;
}

/** Adds the calls and filters in the tags to `found`. */
export function readTags(
  source: string,
  tags: readonly Tag[],
  query: Query,
  found: Syntax,
  options: TagOptions = {},
): void {
  const { filterTags = ['filter'], textBetween, constants, roles } = options;
  const read = (tokens: readonly Token[]) =>
    new ExpressionReader(tokens, 'jinja', query, found, constants, roles).read();
  const report = ({ start, end }: Tag, name: Token, args: Argument[]) =>
    found.calls.push({ name: name.text, nameStart: name.start, start, end, args });

  tags.forEach((tag, index) => {
    const { name, tokens } = tag;
    const [first] = tokens;
    const body = () => bodyOf(source, tag, tags[index + 1], textBetween);
    if (name?.text === 'macro') {
      // A macro's name and parameters look like a call of it.
      read(tokens.slice(1));
    } else if (name && filterTags.includes(name.text) && first && query.names.has(first.text)) {
      report(tag, first, [body(), ...read(argumentList(tokens.slice(1)))]);
    } else if (name && query.names.has(name.text)) {
      // A project's own tag that is a keyword: `{% gettext "Text" %}` or `{% gettext %}Text{% endgettext %}`.
      report(tag, name, first ? read(argumentList(tokens)) : [body()]);
    } else {
      read(tokens);
    }
  });
}

/** A tag's arguments stand in brackets or without them, and then blanks may do for commas. */
export function argumentList(tokens: readonly Token[]): readonly Token[] {
  if (isBracketed(tokens)) return tokens.slice(1, -1);
  return tokens.flatMap((token, index): Token[] =>
    token.kind === 'string' && tokens[index + 1]?.kind === 'string'
      ? [token, impliedMark(',', token.end)]
      : [token],
  );
}

/** True of `(a, b)`, but not of `(a) + (b)`. */
function isBracketed(tokens: readonly Token[]): boolean {
  let depth = 0;
  const outside = tokens.findIndex((token) => {
    depth += Number(isMark(token, '(')) - Number(isMark(token, ')'));
    return depth <= 0;
  });
  return outside > 0 && outside === tokens.length - 1;
}

/** What a block holds: its text if there is nothing else, less what trim marks remove. */
export function bodyOf(
  source: string,
  open: Tag,
  next: Tag | undefined,
  textBetween = trimmingAsJavaScript,
): Argument {
  const [start, end] = [open.end, next?.start ?? source.length];
  const isPlain = next?.name?.text === `end${open.name?.text}` && !source.slice(start, end).includes('{#');
  return { start, end, values: [isPlain ? literal(textBetween(source, open, next), start) : INTERPOLATED] };
}
