/**
 * Where Ruby code makes a name a variable. The patterns take too many names rather than too few: one
 * that stands bare in a list is hardly a method that is given a literal without parentheses.
 */
import { WORD } from './characters';

export interface Declaration {
  readonly start: number;
  readonly names: readonly string[];
  readonly kind: 'def' | 'capture' | 'other';
}

const NAME = `(?<!${WORD}|[@$]|[^.]\\.)${WORD}+`;
const PARAMETER = new RegExp(`${NAME}(?!${WORD}|\\()`, 'g');
/** A name, or a key with no value, that is a whole item of a list. */
const ITEM = new RegExp(String.raw`${NAME}(?=:?[ \t]*(?:[,|)\]}\n]|\*?$| (?:then|if|unless|and|or)\b))`, 'g');

/** Lists are bounded, so that a long one cannot exhaust the stack of the pattern's engine. */
const PARENTHESIZED = String.raw`\((?:[^()]|\([^()]*\)){0,2000}`;
const PATTERN = String.raw`(?:${WORD}|[ \t,*:.|^'"()[\]{}]|(?<=[,([{])\n){0,2000}`;
const TARGETS = String.raw`(?:${WORD}|[ \t,*@$.()[\]]|,\n){0,500}`;

const DECLARATION = new RegExp(
  [
    String.raw`\bdef[ \t]+[^\s(;]+[ \t]*(?<method>${PARENTHESIZED}|(?!=)[^\n;]*|)`,
    String.raw`(?:\bdo|\{)\s*\|(?<block>[^|]{0,2000})`,
    String.raw`(?:->[ \t]*|\bfor\b(?=[ \t]))(?<lambda>${PARENTHESIZED}|[\w \t,*&:]*)`,
    String.raw`(?:\bin\b|=>)(?<pattern>${PATTERN})`,
    String.raw`=(?![=~>])(?<=(?<targets>${TARGETS})(?:[-+/%^]|\|\|?|&&?|<<|>>)?=)`,
    String.raw`\(\?<(?<capture>\w+)>`,
  ].join('|'),
  'g',
);

/** In source order. What looks like a declaration in a string or a comment is among them. */
export function* declarationsIn(code: string): Generator<Declaration, void> {
  for (const { index: start, groups = {} } of code.matchAll(DECLARATION)) {
    const { method, block, lambda, pattern, targets, capture } = groups;
    const names =
      (pattern ?? targets)?.match(ITEM) ?? parametersIn(method ?? block ?? lambda ?? capture ?? '');
    yield { start, names, kind: method !== undefined ? 'def' : capture ? 'capture' : 'other' };
  }
}

export function parametersIn(list: string): string[] {
  return list.match(PARAMETER) ?? [];
}
