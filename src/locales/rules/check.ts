/** Applies the rules to one entry. `lint` and the editor share this. */

import type { Catalog } from '../../catalog/catalog';
import { describeId } from '../../catalog/describe';
import { type Entry, sourcesOf } from '../../catalog/entry';
import { impliedFlags } from '../../catalog/placeholders/arguments';
import { categoriesOf } from '../../catalog/plurals/categories';
import type { PluralRule } from '../../catalog/plurals/rule';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import { OFF_BY_DEFAULT } from '../../options/rule-names';
import type { Settings } from '../../options/settings';
import type { Translation } from '../store/store';
import {
  COMPARING_RULES,
  type EntryRules,
  GETTEXT_RULES,
  NUMBERED_RULES,
  TEMPLATE_RULES,
} from './entry-rules';
import { KEYED_COMPARING_RULES, KEYED_RULES } from './keyed-rules';
import { LINGUI_RULES, linguiComparingRules } from './lingui-rules';

export type Violation = Pick<Diagnostic, 'severity' | 'code' | 'message' | 'details' | 'remedy'> & {
  /** The form that is at fault. */
  readonly form?: number | undefined;
  /** The message without its subject. */
  readonly text?: string;
};

export type Check = (entry: Entry) => Violation[];

/** The names of the rules that do not apply. */
export type Off = ReadonlySet<string>;

const WAIVER = /\blint-ignore:\s*([a-z-]+(?:\s*,\s*[a-z-]+)*)/;

/** Flags overrule the configuration. */
export function rulesTurnedOff({ layers }: Settings): Off {
  const off = new Set<string>(OFF_BY_DEFAULT);
  for (const { options } of layers) {
    for (const name of options.enable ?? []) off.delete(name);
    for (const name of options.disable ?? []) off.add(name);
  }
  return off;
}

/** The rules that an entry's comments waive, with `lint-ignore: markup`. */
export function waivedBy({ comments, notes }: Entry): string[] {
  return [...comments, ...notes].flatMap((line) => WAIVER.exec(line)?.[1]?.split(/\s*,\s*/) ?? []);
}

export function templateCheck(off: Off): Check {
  return (entry) => violations(TEMPLATE_RULES, entry, { off, name: describeId(entry) });
}

/** The rules that are off for one file: those of the settings, and those that its header waives. */
export function offIn({ header }: Catalog, off: Off): Off {
  return new Set([...off, ...(header ? waivedBy(header) : [])]);
}

export function translationCheck(translation: Translation, turnedOff: Off): Check {
  const { catalog, file, store } = translation;
  const { sourceTexts, header, flags = [], formatters = [] } = store.holds;
  const [own, comparing] = translation.lingui
    ? [LINGUI_RULES, linguiComparingRules(file.locale)]
    : sourceTexts
      ? [header ? GETTEXT_RULES : NUMBERED_RULES, COMPARING_RULES]
      : [KEYED_RULES, KEYED_COMPARING_RULES];
  const categories = categoriesOf(file.locale);
  const common = {
    off: offIn(catalog, turnedOff),
    // A faulty rule is one finding, not one for each plural.
    rule: catalog.ruleFault ? undefined : catalog.rule,
    formName: (form: number) =>
      header ? `msgstr[${form}]` : sourceTexts ? `form ${form + 1}` : `the form "${categories[form]}"`,
  };
  return (given) => {
    const implied = [...flags, ...impliedFlags(sourcesOf(given), formatters)];
    const entry = implied.length > 0 ? { ...given, flags: [...given.flags, ...implied] } : given;
    const context = { ...common, name: sourceTexts ? describeId(entry) : quoted(entry.context ?? '') };
    const source = translation.sourceTextOf(entry);
    return [
      ...violations(own, entry, context),
      ...(source ? violations(comparing, { ...entry, ...source }, context) : []),
    ];
  };
}

interface CheckContext {
  readonly off: Off;
  readonly rule?: PluralRule | undefined;
  /** What a finding calls the entry, and each of a plural's forms. */
  readonly name: string;
  readonly formName?: (form: number) => string;
}

function violations(
  rules: EntryRules,
  entry: Entry,
  { off, rule, name, formName }: CheckContext,
): Violation[] {
  return Object.entries(rules).flatMap(([code, check]) => {
    const faults = off.has(code) ? [] : check(entry, rule);
    if (faults.length === 0 || waivedBy(entry).includes(code)) return [];
    return faults.map(({ text, form, isHarmless }) => {
      const subject =
        form === undefined
          ? name
          : `${entry.plural === undefined ? 'the translation' : formName?.(form)} of ${name}`;
      const details = formName && shown(entry, form);
      return {
        severity: isHarmless ? 'warning' : 'error',
        code,
        message: `${subject} ${text}`,
        details,
        form,
        text,
      };
    });
  });
}

function shown(entry: Entry, form: number | undefined): string[] {
  const listed = (texts: readonly string[]) => texts.map((text) => JSON.stringify(text)).join(', ');
  const chosen = form !== undefined && entry.translations[form];
  return [
    `source:      ${listed(sourcesOf(entry))}`,
    `translation: ${listed(chosen ? [chosen] : entry.translations)}`,
  ];
}
