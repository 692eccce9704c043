/** Warnings about what is left out when a file is read. */
import { LineIndex } from '../../../parsers/line-index';
import type { Syntax } from '../../../parsers/syntax';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { placeAt } from '../../diagnostics/place';
import { counted } from '../../diagnostics/wording';
import { ignoredLines } from '../comments/ignored';
import { settingsAs } from '../embedded-code';
import type { Extraction, Message } from '../extraction';
import type { FileSettings } from '../file-settings';
import { readerFor } from '../reader';
import { apparentCalls } from './apparent-calls';

/** No person writes lines that are this long on average. */
const MINIFIED_LINE = 500;
const MINIFIED_FILE = 1000;

/** A tag has been opened and not closed. What is called there is the template's, and is no keyword of its. */
const IN_TAG = /(?:\{[{%]|<[%?])(?![\s\S]*[}%?][}>])/;

/** A call in the text that a template prints, when that is code in a language that is not read there. */
export function unreadLayer(
  text: string,
  syntax: Syntax,
  found: Extraction,
  settings: FileSettings,
): Diagnostic[] {
  const lines = new LineIndex(text);
  const accounted = new Set([
    ...[...found.messages, ...found.diagnostics].map(({ line }) => line),
    ...ignoredLines(syntax.comments, lines),
  ]);
  for (const { start, end } of [...syntax.comments, ...syntax.calls])
    for (let line = lines.lineAt(start); line <= lines.lineAt(end - 1); line++) accounted.add(line);
  const { query } = readerFor(settingsAs('text', settings));
  const first = apparentCalls(text, query).find(
    (index) =>
      !accounted.has(lines.lineAt(index)) && !IN_TAG.test(text.slice(Math.max(0, index - 200), index)),
  );
  if (first === undefined) return [];
  return [
    {
      severity: 'warning',
      code: 'no-language',
      message: 'this seems to be a message in the code that the template prints, which is not read',
      remedy: 'move the message into a tag, or into a file that is read',
      ...placeAt(lines, first),
    },
  ];
}

/** The messages that the file's own language finds, and the one that overruled it does not. */
export function overruledLoss(
  found: Extraction,
  own: Extraction,
  { layers, overruled }: FileSettings,
): Diagnostic[] {
  const kept = new Set(found.messages.map(({ msgid }) => msgid));
  const lost = own.messages.filter(({ msgid }) => !kept.has(msgid));
  if (!lost[0]) return [];
  return [
    {
      severity: 'warning',
      code: 'no-language',
      message: `this file is read as ${layers[0]}, which misses ${counted(lost.length, 'message')} that it has as ${overruled}`,
      remedy: `give --language the extension that it is for, as in --language .EXT=${layers[0]}`,
      ...placeOf(lost[0]),
    },
  ];
}

/** A minified file is a copy of sources, or a library's. Whatever else is odd in it comes from that. */
export function asMinified(found: Extraction, text: string): Extraction {
  const [first] = found.messages;
  if (!first || text.length < MINIFIED_FILE) return found;
  if (text.length < MINIFIED_LINE * new LineIndex(text).lineAt(text.length - 1)) return found;
  const warning: Diagnostic = {
    severity: 'warning',
    code: 'minified',
    message: `this file seems minified, and gives ${counted(found.messages.length, 'message')}`,
    remedy: 'if it is built from sources or is a library, leave it out with --exclude or .gitignore',
    ...placeOf(first),
  };
  return {
    ...found,
    diagnostics: [warning, ...found.diagnostics.filter(({ severity }) => severity === 'error')],
  };
}

function placeOf({ line, column }: Message) {
  return { line, column };
}
