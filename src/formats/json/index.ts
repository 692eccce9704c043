import { appended, bracketed, indentFinder, removed, type Spelling, stepOf } from '../nested/brackets';
import { nestedFormat } from '../nested/format';
import { isJsonValue } from '../nested/numbers';
import type { Editor, Syntax } from '../nested/syntax';
import { type JsonSite, parseJson } from './parse';

const PLAIN: Spelling = {
  key: (name) => `${JSON.stringify(name)}: `,
  scalar: ({ text, value }) =>
    value ? (value.type === 'null' ? 'null' : value.source) : JSON.stringify(text),
};

const inAscii = (json: string) =>
  json.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const ESCAPED: Spelling = {
  key: (name) => inAscii(PLAIN.key(name)),
  scalar: (scalar) => inAscii(PLAIN.scalar(scalar)),
};

function editor(text: string): Editor<JsonSite> {
  // A file that escapes all but ASCII goes on doing so.
  const spelling = /\\u(?!00[0-7])/.test(text) && !/[\x80-\uffff]/.test(text) ? ESCAPED : PLAIN;
  const [indentAt, step] = [indentFinder(text), stepOf(text)];
  return {
    replace({ site }, data) {
      const { start, end } = site as JsonSite;
      return [
        { start, end, text: bracketed(data, spelling, data.kind === 'scalar' ? undefined : indentAt(start)) },
      ];
    },
    remove: ({ start = 0, site }, previous) => removed(text, start, site?.end ?? start, previous?.site?.end),
    append({ site }, entries) {
      const { end, last } = site as JsonSite;
      const span = { start: last?.start ?? 0, end: last?.site?.end ?? 0 };
      return appended(text, { close: end - 1, last: span, hasFinalComma: false }, entries, spelling, step);
    },
  };
}

const JSON_SYNTAX: Syntax<JsonSite> = {
  name: 'JSON',
  parse: parseJson,
  holds: ({ value }) => !value || isJsonValue(value),
  write: (data) => `${bracketed(data, PLAIN, { margin: '', step: '  ' })}\n`,
  editor,
};

export const json = nestedFormat(JSON_SYNTAX, { hasSuffixes: true });
export const flatJson = nestedFormat(JSON_SYNTAX, { hasSuffixes: true, isFlat: true });
