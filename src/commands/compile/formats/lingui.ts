import { dirname, extname } from 'node:path';
import type * as DateOptions from '@messageformat/date-skeleton/lib/options.js';
import type * as DateTokens from '@messageformat/date-skeleton/lib/tokens.js';
import { describeId } from '../../../catalog/describe';
import type { Entry } from '../../../catalog/entry';
import { byCodeUnit, runtimeIdOf } from '../../../catalog/lingui';
import { type Token, tokensOf } from '../../../catalog/placeholders/lingui-message';
import { linguiAt } from '../../../locales/lingui';
import { type CompiledFormat, json } from './format';

/** A message as the runtime takes it. Lingui 4 has a bare string for plain text. */
type Compiled = string | readonly unknown[];

export const lingui: CompiledFormat = {
  fileName: '{locale}/{domain}.mjs',
  fallsBack: true,
  contentOf({ messages, fallbacksOf }, { path, source, settings, warn }) {
    const project = linguiAt(source ? dirname(source) : settings.cwd, settings);
    const firstValid = (entry: Entry, [text, ...others]: readonly string[]): Compiled | undefined => {
      if (text === undefined) return undefined;
      try {
        return compiled(text, project.major);
      } catch (thrown) {
        const message = `a text of ${describeId(entry)} is left out, as it is not a valid ICU message: ${(thrown as Error).message}`;
        warn({ code: 'invalid-message', message, remedy: 'potsmith lint shows where it is' });
        return firstValid(
          entry,
          others.filter((other) => other !== text),
        );
      }
    };
    const pairs = messages.map((entry) => {
      const texts = [entry.translations[0] ?? '', ...(fallbacksOf?.(entry) ?? [])];
      return [runtimeIdOf(entry, project), firstValid(entry, texts)] as const;
    });
    return fileOf(Object.fromEntries(pairs.sort(([a], [b]) => byCodeUnit(a, b))), extname(path));
  },
};

function fileOf(messages: object, extension: string): Buffer {
  if (extension === '.json') return json({ messages });
  // Unlike an object literal, JSON.parse takes `__proto__` for a key like any other.
  const value = `JSON.parse(${JSON.stringify(JSON.stringify(messages)).replaceAll('<', '\\x3c')})`;
  const code = /^\.c?js$/.test(extension)
    ? `module.exports = { messages: ${value} };`
    : /^\.m?ts$/.test(extension)
      ? `import type { Messages } from '@lingui/core';\nexport const messages = ${value} as Messages;`
      : `export const messages = ${value};`;
  return Buffer.from(`/* eslint-disable */\n${code}\n`);
}

/** Throws an `Error` that says what is wrong with the text. */
function compiled(text: string, major: number): Compiled {
  const tokens = tokensOf(text);
  if (typeof tokens === 'string') throw new Error(tokens);
  return compiledTokens(tokens, major);
}

function compiledTokens(tokens: readonly Token[], major: number): Compiled {
  const parts = tokens.map((token) => partOf(token, major));
  return major < 5 && tokens.every(({ type }) => type === 'content') ? parts.join('') : parts;
}

function partOf(token: Token, major: number): Compiled {
  if (token.type === 'content') return token.value;
  if (token.type === 'octothorpe') return '#';
  if (token.type === 'argument') return [token.arg];
  if (token.type === 'function') {
    const [first] = token.param ?? [];
    if (!first) return [token.arg, token.key];
    if (first.type !== 'content') throw new Error(`the style of {${token.arg}} is not plain text`);
    const style = first.value.trim();
    const isSkeleton = major > 4 && token.key === 'date' && style.startsWith('::');
    return [token.arg, token.key, isSkeleton ? dateOptionsOf(style.slice(2)) : style];
  }
  const branches = token.cases.map(({ key, tokens }) => [
    key.replace(/^=/, ''),
    compiledTokens(tokens, major),
  ]);
  return [token.arg, token.type, { offset: token.pluralOffset, ...Object.fromEntries(branches) }];
}

function dateOptionsOf(skeleton: string): Intl.DateTimeFormatOptions {
  const { parseDateTokens }: typeof DateTokens = require('@messageformat/date-skeleton/lib/tokens.js');
  const { getDateFormatOptions }: typeof DateOptions = require('@messageformat/date-skeleton/lib/options.js');
  return getDateFormatOptions(parseDateTokens(skeleton), undefined, (error) => {
    throw error;
  });
}
