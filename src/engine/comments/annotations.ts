import type { Comment } from '../../../parsers/syntax';

/** What comments say about a message. */
export interface Annotations {
  readonly notes: readonly string[];
  readonly flags: readonly string[];
}

export const NO_ANNOTATIONS: Annotations = { notes: [], flags: [] };

const FLAG_LINE = /\bxgettext:(.*)/;
const FLAG = /(?<![^\s,])(?:[a-z][a-z+-]*-format|no-wrap|range:\s*\d+\.\.\d+)(?![^\s,])/g;

/** Comments that speak to a linter, compiler, bundler or coverage tool. */
const TOOL_DIRECTIVES = [
  /(?:[@#]__[A-Z_]+__\s*)+$|@(?:preserve|license)\b|c[sS]pell:|spell-checker:/,
  /@(?:ts-|vite-|vue-|flow\b|noflow\b|jsx|type\s*\{|satisfies\s*\{|ngInject\b)|\$Flow[A-Z]/,
  /(?:es|ox|style|ts|deno-|template-)lint(?:[-:]|\s+[\w@/-]+\s*:)|js[hl]int\s|jscs:|NOSONAR\b|webpack[A-Z]\w*:/,
  /(?:prettier|biome|dprint|oxfmt|deno-fmt|potsmith)-ignore|(?:istanbul|[cv]8|node:coverage) (?:ignore|disable)/,
  /(?:rubocop|standard) ?: ?(?:disable|enable|todo)\b|fmt: ?(?:on|off|skip)\b/,
  /phpcs:|WPCS:|@(?:phpstan-|psalm-|phan-|codingStandards|codeCoverageIgnore|noinspection\b|var\b)/,
  /(?:haml-lint|erb_?lint|pylint|ruff|pragma|noinspection):|noqa\b|type: ignore/,
  /-\*-|(?:en)?coding[:=]\s*[\w.-]+$|frozen_string_literal:|!\/|::? ?\w+$/,
];
const TOOL_DIRECTIVE = new RegExp(`^\\s*(?:${TOOL_DIRECTIVES.map(({ source }) => source).join('|')})`);

export function isToolDirective({ text }: Comment): boolean {
  return TOOL_DIRECTIVE.test(text.trimEnd());
}

/** Puts flags that follow a note's text on a line of their own, so that the text stays. */
export function withFlagsApart(comment: Comment): Comment {
  const apart = (line: string) => (line.match(FLAG) ? `\n${line}` : line);
  return { ...comment, text: comment.text.replace(/(?<=\S[ \t])xgettext:.*/g, apart) };
}

/**
 * Reads a run of comments. `findTag` says where in a line the note starts, or -1; the note goes on
 * to the end of the run. An `xgettext:` line sets flags and is no part of it.
 */
export function annotationsIn(comments: readonly Comment[], findTag: (line: string) => number): Annotations {
  const notes: string[] = [];
  const flags: string[] = [];
  for (const line of comments.flatMap(({ text }) => noteLines(text))) {
    const named = FLAG_LINE.exec(line)?.[1]?.match(FLAG);
    const start = notes.length > 0 ? 0 : findTag(line);
    if (named) flags.push(...named.map((flag) => flag.replace(/:\s*/, ': ')));
    else if (start >= 0) notes.push(line.slice(start));
  }
  return notes.length + flags.length > 0 ? { notes, flags } : NO_ANNOTATIONS;
}

/** A note's lines without their indentation, and without blank ones at either end of several. */
export function noteLines(text: string): string[] {
  return text
    .trim()
    .split(/\r\n|[\n\r]/)
    .map((line) => line.trim());
}
