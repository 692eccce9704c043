import type { TemplateCode } from './parts';

const CSS_TOKEN = /\\.|\/[*/]|["')\n]|(?<![\w\\\u0080-\uffff-])url\((?![ \t\n\f]*["'])/gis;
/** What ends each stretch of CSS in which no comment can start. */
const CLOSERS: Readonly<Record<string, readonly string[]>> = {
  '"': ['"', '\n'],
  "'": ["'", '\n'],
  'url(': [')'],
};
const BINDING = /v-bind\s*\(/g;
const UNCLOSED = -1;

/** The expressions of each `v-bind()` in a style block that starts at `offset`, as Vue's compiler finds them. */
export function styleBindings(style: string, offset: number): TemplateCode[] {
  const css = withoutComments(style);
  const closers = closingParentheses(css);
  const bindings: TemplateCode[] = [];
  let end = 0;
  for (const { 0: opener, index } of css.matchAll(BINDING)) {
    const start = index + opener.length;
    const close = closers[start] ?? UNCLOSED;
    if (index < end || close === UNCLOSED) continue;
    bindings.push(unquoted(css.slice(start, close), offset + start));
    end = close;
  }
  return bindings;
}

/** Blanks out comments. To Vue, `//` starts one in plain CSS too. */
function withoutComments(css: string): string {
  let [result, copied] = ['', 0];
  let awaited: readonly string[] | undefined;
  CSS_TOKEN.lastIndex = 0;
  for (let match = CSS_TOKEN.exec(css); match; match = CSS_TOKEN.exec(css)) {
    const { 0: token, index } = match;
    if (awaited) awaited = awaited.includes(token) ? undefined : awaited;
    else if (token === '/*' || token === '//') {
      const end = endOfComment(css, index);
      result += css.slice(copied, index) + ' '.repeat(end - index);
      copied = CSS_TOKEN.lastIndex = end;
    } else awaited = CLOSERS[token.toLowerCase()];
  }
  return result + css.slice(copied);
}

function endOfComment(css: string, start: number): number {
  const closer = css[start + 1] === '*' ? '*/' : '\n';
  const at = css.indexOf(closer, start + 2);
  return at === -1 ? css.length : at + closer.trim().length;
}

/**
 * For each index, where a binding that starts there ends. Vue pairs parentheses and quotes, and knows no
 * escapes. Working backwards answers for all indexes in one pass, however many bindings are left open.
 */
function closingParentheses(css: string): Int32Array {
  const closers = new Int32Array(css.length).fill(UNCLOSED);
  const past = (end: number) => (end === UNCLOSED ? UNCLOSED : (closers[end + 1] ?? UNCLOSED));
  const nextQuote = { '"': UNCLOSED, "'": UNCLOSED };
  for (let at = css.length - 1; at >= 0; at--) {
    const character = css[at];
    if (character === '"' || character === "'") {
      closers[at] = past(nextQuote[character]);
      nextQuote[character] = at;
    } else if (character === '(') closers[at] = past(past(at));
    else closers[at] = character === ')' ? at : past(at);
  }
  return closers;
}

/** Quotes around the whole expression are CSS's, not JavaScript's. */
function unquoted(argument: string, offset: number): TemplateCode {
  const trimmed = argument.trim();
  const quote = /^['"]/.test(trimmed) && trimmed.at(-1) === trimmed[0] ? 1 : 0;
  const text = trimmed.slice(quote, trimmed.length - quote);
  const start = offset + argument.length - argument.trimStart().length + quote;
  return { start, end: start + text.length, form: 'expression', text };
}
