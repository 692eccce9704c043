import type { Span } from '../../../parsers/syntax';

export interface Directive extends Span {
  /** How it picks its argument. One string may not mix the ways; `%%` takes no argument. */
  readonly takes: 'next' | 'numbered' | 'named' | 'nothing';
  /** Valid, but likelier prose than intended: the `% c` of `100% complete`. */
  readonly doubtful: boolean;
}

/** One language's format strings. */
export interface Grammar {
  /** Finds where a directive starts. */
  readonly opener: RegExp;
  /** Matches one directive where it starts. The groups `flags`, `number` and `name` describe it. */
  readonly directive: RegExp;
  /** Directives that take no argument. */
  readonly escape: RegExp;
  /** Whether named directives may stand beside the other kinds. */
  readonly mixesNames?: boolean;
}

/** The directives of a text, up to its first fault if it has one. */
export function parseFormat(text: string, grammar: Grammar): { directives: Directive[]; valid: boolean } {
  const { opener, directive: pattern } = grammar;
  const directives: Directive[] = [];
  let way: Directive['takes'] | undefined;
  opener.lastIndex = 0;
  for (let found = opener.exec(text); found; found = opener.exec(text)) {
    pattern.lastIndex = found.index;
    const match = pattern.exec(text);
    if (!match) return { directives, valid: false };
    const { flags, number, name } = match.groups ?? {};
    const picks = name !== undefined ? 'named' : number ? 'numbered' : 'next';
    const takes = grammar.escape.test(match[0]) ? 'nothing' : picks;
    if (takes !== 'nothing' && !(takes === 'named' && grammar.mixesNames)) {
      way ??= takes;
      if (takes !== way) return { directives, valid: false };
    }
    directives.push({ start: found.index, end: pattern.lastIndex, takes, doubtful: !!flags?.includes(' ') });
    opener.lastIndex = pattern.lastIndex;
  }
  return { directives, valid: true };
}
