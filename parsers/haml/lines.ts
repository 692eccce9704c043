/** Where HAML's lines end: at the LF, or further on if they are continued or have a block under them. */
import { blanksEnd, blanksStart, lineEnd, matchEnd } from '../ruby/characters';
import type { Rewrite } from '../ruby/excerpt';

const SPACE = /[ \t\n]*/y;
/** The last pipe of `each do | item |` closes the parameters. */
const BLOCK_PARAMETERS = /do\s*\|[^|]*\s\|$/;
/** `?,` is a character, not a comma. */
const CHARACTER_COMMA = /(?:\W\?|\?\\),$/;

/** A line break with the blanks round it and the pipe before it, or the pipe that ends the last line. */
const JOINT = /(?<![ \t])[ \t]*(?:(?<= )\|[ \t]*(?:\n[ \t\n]*|$)|\n[ \t\n]*)/g;

function joinWith(lineBreak: string): Rewrite {
  return {
    pattern: JOINT,
    replace: (joint) => (joint.includes('|') ? joint.slice(0, joint.indexOf('|')) : lineBreak),
  };
}

/** Continued lines lose their indentation and become one, even inside a string. */
export const ONE_LINE = joinWith(' ');
/** The lines of an attribute hash lose their indentation and stay lines. */
export const STRIPPED_LINES = joinWith('\n');

/** The index of the next character that is not blank, across lines. */
export function nextText(source: string, from: number): number {
  return matchEnd(SPACE, source, from);
}

/** The end of the line that holds `from` or, if that ends in a pipe, of the last line in the run that do. */
export function pipedEnd(source: string, from: number): number {
  let end = lineEnd(source, from);
  if (!endsInPipe(source, from, end)) return end;
  for (;;) {
    const start = nextText(source, end);
    const nextEnd = lineEnd(source, start);
    if (!endsInPipe(source, start, nextEnd)) return end;
    end = nextEnd;
  }
}

/** Ruby code goes on after a line that ends in a comma. */
export function scriptEnd(source: string, firstLineEnd: number): number {
  let end = firstLineEnd;
  while (end < source.length && endsInComma(source, end)) end = pipedEnd(source, nextText(source, end));
  return end;
}

/** The end of the last line that is indented further than `indent`, from the line after `from` on. */
export function blockEnd(source: string, from: number, indent: number): number {
  let end = from;
  for (let start = from + 1; start < source.length; ) {
    const textStart = blanksEnd(source, start);
    const textEnd = lineEnd(source, textStart);
    if (textEnd > textStart) {
      if (textStart - start <= indent) break;
      end = textEnd;
    }
    start = textEnd + 1;
  }
  return end;
}

export function indentAt(source: string, textStart: number): number {
  return textStart - blanksStart(source, textStart);
}

function endsInPipe(source: string, start: number, end: number): boolean {
  const textEnd = blanksStart(source, end);
  return (
    textEnd > start && source.endsWith(' |', textEnd) && !BLOCK_PARAMETERS.test(source.slice(start, textEnd))
  );
}

function endsInComma(source: string, end: number): boolean {
  let textEnd = blanksStart(source, end);
  if (source.endsWith(' |', textEnd)) textEnd = blanksStart(source, textEnd - 1);
  return (
    source[textEnd - 1] === ',' && !CHARACTER_COMMA.test(source.slice(Math.max(0, textEnd - 3), textEnd))
  );
}
