import { describe, expect, test } from 'vitest';
import { msgids, read } from './messages';

/** The kinds of table that each template language is tested with. Every row starts with its name. */
export function tablesFor(fileName, defaults = {}) {
  const table = (title, check) => (rows) => describe(title, () => test.each(rows)('%s', check));
  const readWith = (source, options) => read(source, fileName, { ...defaults, ...options });

  return {
    /** Rows of source, msgids in any order, and options. Nothing may be warned of. */
    finds: table('finds', (_, source, expected, options) => {
      expect(msgids(source, fileName, { ...defaults, ...options }).sort()).toEqual(expected.toSorted());
      expect(readWith(source, options).diagnostics.filter(isProblem)).toEqual([]);
    }),
    /** Rows of source, messages in order, and options. */
    describes: table('describes', (_, source, expected, options) => {
      expect(readWith(source, options).messages).toMatchObject(expected);
    }),
    /** Rows of source, the line of the one warning, and options. No message may come out. */
    warnsOf: table('warns of', (_, source, line, options) => {
      expect(readWith(source, options)).toMatchObject({
        messages: [],
        diagnostics: [{ severity: 'warning', line }],
      });
    }),
    /** Rows of source whose one call has a message that is known only at run time. */
    countsAsDynamic: table('counts as dynamic', (_, source) => {
      expect(readWith(source, {})).toMatchObject({
        messages: [],
        diagnostics: [{ code: 'dynamic-message' }],
      });
    }),
    /** Rows of source, the line of the error, and a part of its text. */
    rejects: table('rejects', (_, source, line, text = '') => {
      expect(readWith(source, {}).diagnostics).toMatchObject([
        { severity: 'error', line, message: expect.stringContaining(text) },
      ]);
    }),
  };
}

function isProblem({ severity }) {
  return severity === 'warning' || severity === 'error';
}
