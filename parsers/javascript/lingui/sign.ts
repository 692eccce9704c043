import type { Query } from '../../syntax';

/** Sets Lingui's names apart from keywords among a component's renames. */
export const SHARED = 'lingui.';

/** What is a message without any import, and what may be a macro that a module of the project passes on. */
const WITHOUT_IMPORT =
  /i18n\s*(?:\??\.\s*[_t]\s*[(<?]|\*\/)|\/\/\s*i18n\s*$|(?<![\w$'’])(?:t|msg|defineMessage)`|<Trans[\s>]/m;

/** Whether the text, or the component that it is part of, may use Lingui. */
export function mayUseLingui(text: string, query: Query, renames?: ReadonlyMap<string, string>): boolean {
  return (
    namesPackage(text, query) ||
    (hasPreset(query) && WITHOUT_IMPORT.test(text)) ||
    renames?.get('i18n') === `${SHARED}i18n`
  );
}

export function hasPreset({ presets }: Query): boolean {
  return presets?.includes('lingui') === true;
}

function namesPackage(text: string, { lingui }: Query): boolean {
  if (text.includes('@lingui/')) return true;
  const isNamed = (name: string | undefined) => name !== undefined && text.includes(name);
  return lingui?.macroPackages?.some(isNamed) || isNamed(lingui?.trans?.module);
}
