import { fstatSync } from 'node:fs';
import { styleText } from 'node:util';

export type Style = 'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'cyan';

export type Channel = 'stdout' | 'stderr';

export const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;

const terminals: { [Key in Channel]?: boolean } = {};

/** Node takes milliseconds to make a stream, so only a device is asked whether it is a terminal. */
export function isTerminal(channel: Channel): boolean {
  terminals[channel] ??=
    fstatSync(DESCRIPTORS[channel]).isCharacterDevice() && process[channel].isTTY === true;
  return terminals[channel];
}

/** Colour goes only to a terminal, unless FORCE_COLOR asks for it, and never under NO_COLOR. */
export function paint(style: Style, text: string, channel: Channel = 'stderr'): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted =
    FORCE_COLOR === undefined ? isTerminal(channel) && TERM !== 'dumb' : !/^(?:0|false)$/.test(FORCE_COLOR);
  return wanted && !NO_COLOR && text !== '' ? styleText(style, text, { validateStream: false }) : text;
}

/** Users' text as one line that cannot move the cursor, change colours or turn the text round. */
export function printable(text: string): string {
  return text.replace(/[\p{Control}\u2028-\u202e]/gu, (control) => (control === '\t' ? ' ' : '\uFFFD'));
}

/** A line of JSON. `JSON.stringify` leaves some characters as they are that a terminal would obey. */
export function jsonLine(value: unknown): string {
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(/[\u007f-\u009f\u2028-\u202e]/g, escaped)}\n`;
}
