import type { Query } from '../../syntax';

export type Runtime = NonNullable<Query['vueRuntime']>;

/** Why a key that we work out may not be the one that is looked up. */
export interface KeyWarning {
  readonly message: string;
  readonly remedy: string;
}

/** One runtime's rendering of one message, and what has been learnt on the way. */
export interface Rendering {
  readonly runtime: Runtime;
  /** Whether the component has a `<style scoped>`. */
  readonly scoped: boolean;
  /** The content depends on data or on another component, so no key can be worked out. */
  isDynamic: boolean;
  warning?: KeyWarning;
}

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\u00a0': '&nbsp;',
};

/** Text as `innerHTML` gives it. */
export function escapedText(text: string): string {
  return text.replace(/[&<>\u00a0]/g, (character) => ESCAPES[character] as string);
}

export function escapedValue(value: string): string {
  return escapedText(value).replaceAll('"', '&quot;');
}
