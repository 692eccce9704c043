const LETTERS = { '\x07': 'a', '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't', '\v': 'v' };
const ESCAPES = new Map(Object.entries({ ...LETTERS, '"': '"', '\\': '\\' }));

/** What each letter after a backslash stands for. */
export const UNESCAPES: ReadonlyMap<string, string> = new Map([...ESCAPES].map(([from, to]) => [to, from]));

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to find
const NEEDS_ESCAPE = /[\x07-\r"\\]/g;

/** A text as it stands between a PO file's quotes. */
export function escaped(text: string): string {
  return text.replace(NEEDS_ESCAPE, (character) => `\\${ESCAPES.get(character)}`);
}
