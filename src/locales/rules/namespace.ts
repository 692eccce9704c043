/** What `s_('Dock|Open')` cuts off. After a blank or inside brackets, a bar is part of the text. */
const NAMESPACE = /^(?:[^|\n%{<([]|\([^|()]*\))+(?<!\s)\|/;

/** The `Namespace|` that a msgid starts with, or the empty string. `on|off` is a list, not one. */
export function namespaceOf(msgid: string): string {
  const prefix = NAMESPACE.exec(msgid)?.[0] ?? '';
  return /\p{Lu}/u.test(prefix) || /^\p{Lu}/u.test(msgid.slice(prefix.length)) ? prefix : '';
}

/** The namespace that a translation has kept, as it was or translated. */
export function keptNamespace(translation: string, msgid: string): string | undefined {
  if (!translation.includes('|')) return undefined;
  const prefix = NAMESPACE.exec(msgid)?.[0];
  if (!prefix || translation.includes(prefix)) return prefix;
  const hasEveryBar = translation.split('|').length >= msgid.split('|').length;
  return hasEveryBar && namespaceOf(msgid) ? NAMESPACE.exec(translation)?.[0] : undefined;
}
