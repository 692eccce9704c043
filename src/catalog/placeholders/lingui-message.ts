/** Reads an ICU message with the parser that Lingui uses, as parsers differ over apostrophes and tags. */
import type * as Parser from '@messageformat/parser';

export type Token = Parser.Token | Parser.Octothorpe;
export type Choice = Parser.Select;

const SPECIAL = /[{}']/;

/** The tokens of a message, or why it does not parse. */
export function tokensOf(text: string): Token[] | string {
  if (!SPECIAL.test(text)) return text ? [{ type: 'content', value: text } as Token] : [];
  const { parse }: typeof Parser = require('@messageformat/parser');
  try {
    return parse(text);
  } catch (thrown) {
    return (thrown as Error).message
      .replace(/(?: at line \d+ col \d+)?:?\n.*/s, '')
      .replace(/^./, (one) => one.toLowerCase());
  }
}
