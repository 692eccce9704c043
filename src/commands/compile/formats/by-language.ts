/** The shape that vue-gettext and angular-gettext share: by language, then by msgid, then by context if there is any. */
import { groupedBy } from '../../../catalog/grouped';
import { fieldOf } from '../../../catalog/header';
import { type CompiledCatalog, json, textOf } from './format';

/** `noContext` is the key of the text with no context, beside those that have one. */
export function byLanguage({ locale, header, messages }: CompiledCatalog, noContext: string): Buffer {
  const texts = [...groupedBy(messages, ({ msgid }) => msgid)].map(([msgid, alike]) => [
    msgid,
    alike.length === 1 && !alike[0].context
      ? textOf(alike[0])
      : Object.fromEntries(alike.map((entry) => [entry.context || noContext, textOf(entry)])),
  ]);
  // Their own compilers name a language as the header does, and programs ask for it by that name.
  return json({ [fieldOf(header, 'Language') || locale]: Object.fromEntries(texts) });
}

export function joinedByLanguage(contents: readonly Buffer[]): Buffer {
  const languages = new Map<string, object>();
  for (const content of contents)
    for (const [language, texts] of Object.entries<object>(JSON.parse(content.toString())))
      languages.set(language, { ...languages.get(language), ...texts });
  return json(Object.fromEntries(languages));
}
