import type { Spelling } from '../nested/brackets';
import type { Scalar } from '../nested/tree';

const NAME = /^[a-z_]\w*$/i;
const CONTROL = /[\p{Cc}\u2028\u2029\ufeff]/u;
/** A `#` before one of these would make the rest code. */
const ESCAPED = new RegExp(`["\\\\]|#(?=[{@$])|${CONTROL.source}`, 'gu');
const ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\t': 't', '\r': 'r' };

export const LABELS: Spelling = {
  key: (name) => `${NAME.test(name) ? name : doubleQuoted(name)}: `,
  scalar: spellScalar,
};

export const ROCKETS: Spelling = { key: (name) => `${symbol(name)} => `, scalar: spellScalar };

/** Nothing if the text needs escapes that single quotes lack. */
export function singleQuoted(text: string): string | undefined {
  return CONTROL.test(text) ? undefined : `'${text.replace(/['\\]/g, '\\$&')}'`;
}

function spellScalar({ text = '', value }: Scalar): string {
  if (!value) return doubleQuoted(text);
  return value.type === 'null' ? 'nil' : value.type === 'symbol' ? symbol(value.source) : value.source;
}

function symbol(name: string): string {
  return `:${NAME.test(name) ? name : doubleQuoted(name)}`;
}

function doubleQuoted(text: string): string {
  const escapeOf = (character: string) =>
    ESCAPES[character] ??
    (CONTROL.test(character) ? `u${character.charCodeAt(0).toString(16).padStart(4, '0')}` : character);
  return `"${text.replace(ESCAPED, (character) => `\\${escapeOf(character)}`)}"`;
}
