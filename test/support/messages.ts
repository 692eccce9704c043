import { extractBytes } from '../../src/engine/extract-file';
import { settingsOf } from '../../src/options/settings';
import { validateOptions } from '../../src/options/validate';
import { fileConfigLookup } from '../../src/sources/file-config';

const ROOT = '/project';

/** What the engine makes of one file's text or bytes. `options` are the configuration's. */
export function read(source, fileName = 'a.js', options = {}) {
  const settings = settingsOf('extract', [{ options: validateOptions(options, ROOT), base: ROOT }], ROOT);
  const config = fileConfigLookup(settings)(`${ROOT}/${fileName}`);
  if (!config) throw new Error(`${fileName} has no language`);
  const { messages, diagnostics } = extractBytes(Buffer.from(source), {
    ...config.settings,
    asksVersion: undefined,
  });
  return {
    messages: messages.map(({ column, excerpt, notes = [], flags = [], ...texts }) => ({
      ...Object.fromEntries(Object.entries(texts).filter(([, value]) => value !== undefined)),
      notes,
      flags,
    })),
    diagnostics: diagnostics.map(({ severity, code, line, column, message }) => ({
      severity,
      code,
      line,
      column,
      message,
    })),
  };
}

/** The msgids, in source order. An error in the source fails the test. */
export function msgids(source, fileName, options) {
  const { messages, diagnostics } = read(source, fileName, options);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`line ${error.line}: ${error.message}`);
  return messages.map(({ msgid }) => msgid);
}
