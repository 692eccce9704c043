import { styleText } from 'node:util';

export type Style = 'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'cyan';

/** Colour goes only to a terminal, unless FORCE_COLOR asks for it, and never under NO_COLOR. */
export function paint(style: Style, text: string, stream: NodeJS.WriteStream = process.stderr): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted =
    FORCE_COLOR === undefined ? stream.isTTY && TERM !== 'dumb' : !/^(?:0|false)$/.test(FORCE_COLOR);
  return wanted && !NO_COLOR && text !== '' ? styleText(style, text, { validateStream: false }) : text;
}

/** Users' text as one line that cannot move the cursor or change colours. */
export function printable(text: string): string {
  return text.replace(/[\p{Control}\u2028\u2029]/gu, (control) => (control === '\t' ? ' ' : '\uFFFD'));
}
