import type { Diagnostic, Excerpt } from '../diagnostics/diagnostic';
import { counted } from '../diagnostics/wording';
import { displayWidth } from '../formats/po/line-breaks';
import { type Channel, paint, printable, type Style } from './terminal';

const COLOURS = { error: 'red', warning: 'yellow', note: 'cyan' } as const satisfies Record<string, Style>;
const MARK_COLOURS: Readonly<Record<string, Style>> = { '+': 'green', '-': 'red', '~': 'yellow' };

/** `file:line:column: severity: text [code]`, then the source line, details and the remedy. */
export function asText(diagnostic: Diagnostic, mostDetails: number): string {
  const {
    severity,
    code,
    message,
    remedy,
    file = 'potsmith',
    line,
    column,
    excerpt,
    details = [],
  } = diagnostic;
  const where = paint(
    'bold',
    `${printable([file, line, column].filter((part) => part !== undefined).join(':'))}:`,
  );
  const hidden = details.length - mostDetails;
  const lines = [
    `${where} ${paint(COLOURS[severity], `${severity}:`)} ${printable(message)} ${paint('dim', `[${code}]`)}`,
    ...(excerpt ? drawn(excerpt, String(line), COLOURS[severity]) : []),
    ...details.slice(0, mostDetails).map((detail) => `  ${coloured(printable(detail))}`),
    ...(hidden > 0 ? [`  and ${counted(hidden, 'more', 'more')}; --verbose lists all`] : []),
    ...(remedy ? [`  ${paint('cyan', 'help:')} ${printable(remedy)}`] : []),
  ];
  return `${lines.join('\n')}\n`;
}

function drawn({ text, index }: Excerpt, line: string, colour: Style): string[] {
  const indent = Math.min(index, text.length - text.trimStart().length);
  const lead = ' '.repeat(displayWidth(printable(text.slice(indent, index))));
  return [
    `  ${paint('dim', `${line} |`)} ${printable(text.slice(indent))}`,
    `  ${paint('dim', `${' '.repeat(line.length)} |`)} ${lead}${paint(colour, '^')}`,
  ];
}

export function coloured(detail: string, channel?: Channel): string {
  const colour = MARK_COLOURS[detail.charAt(0)];
  return colour ? paint(colour, detail, channel) : detail;
}
