/** The rules that can be turned on and off. A file that cannot be parsed is always a finding. */
export const RULE_NAMES = [
  'duplicate',
  'header',
  'plural-forms',
  'plural-count',
  'placeholders',
  'unnamed-placeholders',
  'markup',
  'namespace',
  'newlines',
  'angle-brackets',
  'missing-key',
  'surplus-key',
  'missing-category',
  'stale-translation',
] as const;

export type RuleName = (typeof RULE_NAMES)[number];

export const OFF_BY_DEFAULT: readonly RuleName[] = ['angle-brackets'];
