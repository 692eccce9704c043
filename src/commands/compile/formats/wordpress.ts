/** A `.mo`, the `.l10n.php` that WordPress prefers from 6.5 on, and a JSON file for each script. */
import { createHash } from 'node:crypto';
import { dirname, join } from 'node:path';
import { keyOf } from '../../../catalog/entry';
import type { CompiledCatalog, CompiledFormat } from './format';
import { mo } from './mo';
import { messagesByScript } from './wordpress-scripts';

export const wordpress: CompiledFormat = {
  fileName: '{domain}-{locale}.mo',
  contentOf: mo.contentOf,
  companionsOf(catalog, destination) {
    const { domain, locale } = catalog;
    const scripts = [...messagesByScript(catalog.messages, destination)].map(([script, messages]) => {
      const name = `${domain}-${locale}-${createHash('md5').update(script).digest('hex')}.json`;
      return [join(dirname(destination.path), name), scriptData({ ...catalog, messages }, script)] as const;
    });
    return new Map([[`${destination.path.replace(/\.mo$/, '')}.l10n.php`, phpFile(catalog)], ...scripts]);
  },
  importOf: (catalog) => scriptData(catalog),
};

function phpFile({ domain, locale, pluralForms, messages }: CompiledCatalog): Buffer {
  const pair = (key: string, value: string) => `${phpString(key)}=>${phpString(value)}`;
  const about = [pair('domain', domain), pair('language', locale), pair('plural-forms', pluralForms)];
  const texts = messages.map((entry) => `${pair(keyOf(entry), entry.translations.join('\0'))},\n`);
  return Buffer.from(`<?php\nreturn [${about},"messages"=>[\n${texts.join('')}]];\n`);
}

function phpString(text: string): string {
  const escaped = (one: string) => `\\${one < ' ' ? one.charCodeAt(0).toString(8).padStart(3, '0') : one}`;
  return `"${text.replace(/["$\\]|[^ -\uffff]/g, escaped)}"`;
}

/** WordPress prints this file inside a script element, which no text of it may end. */
function scriptData({ locale, pluralForms, messages }: CompiledCatalog, source?: string): Buffer {
  const about = { domain: 'messages', lang: locale, 'plural-forms': pluralForms };
  const all = Object.fromEntries([
    ['', about],
    ...messages.map((entry) => [keyOf(entry), entry.translations]),
  ]);
  const text = JSON.stringify({ source, domain: 'messages', locale_data: { messages: all } });
  const escaped = (one: string) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return Buffer.from(`${text.replace(/[<\u2028\u2029]/g, escaped)}\n`);
}
