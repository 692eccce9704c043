/** Applies the rules to one entry. `lint` and the editor share this. */
import { describeId } from '../../catalog/describe';
import { type Entry, keyOf, type SourceText } from '../../catalog/entry';
import { categoriesOf } from '../../catalog/plurals/categories';
import type { PluralRule } from '../../catalog/plurals/rule';
import { ruleFor } from '../../catalog/plurals/usual';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import { OFF_BY_DEFAULT } from '../../options/rule-names';
import type { Settings } from '../../options/settings';
import { ROOTED } from '../carrying/carry';
import type { KeyedCatalog } from '../keyed/reader';
import { COMPARING_RULES, type EntryRules, GETTEXT_RULES, TEMPLATE_RULES } from './entry-rules';
import { sourcesOf } from './forms';
import { KEYED_COMPARING_RULES, KEYED_RULES } from './keyed-rules';

export type Verdict = Pick<Diagnostic, 'severity' | 'code' | 'message' | 'details' | 'remedy'> & {
  /** The form that is at fault. */
  readonly form?: number | undefined;
  /** The message without its subject. */
  readonly text?: string;
};

export type Judge = (entry: Entry) => Verdict[];

/** The names of the rules that do not apply. */
export type Off = ReadonlySet<string>;

const WAIVER = /\blint-ignore:\s*([a-z-]+(?:\s*,\s*[a-z-]+)*)/;
const KEY = /^[A-Za-z][\w-]*(?:[._:][A-Za-z\d][\w-]*)+$/;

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

export function templateJudge(off: Off): Judge {
  return (entry) => verdicts(TEMPLATE_RULES, entry, { off, name: describeId(entry) });
}

/** `english` has the source texts, by key, for a catalog whose msgids are keys. It is asked only for such an entry. */
export function gettextJudge(
  header: Entry | undefined,
  locale: string,
  off: Off,
  english: () => ReadonlyMap<string, Entry>,
): Judge {
  const stated = ruleFor(header, locale);
  // A faulty rule is one finding, not one for each plural.
  const rule = 'forms' in stated ? stated : undefined;
  return (entry) => {
    const trial = { off, rule, name: describeId(entry), formName: (form: number) => `msgstr[${form}]` };
    const source = sourceTextOf(entry, english);
    return [
      ...verdicts(GETTEXT_RULES, entry, trial),
      ...(source ? verdicts(COMPARING_RULES, { ...entry, ...source }, trial) : []),
    ];
  };
}

export function keyedJudge({ file, opened, catalog: { rule } }: KeyedCatalog, off: Off): Judge {
  const categories = categoriesOf(file.locale);
  // In Rails, `%d` is the day of a date, and no placeholder.
  const flags = ROOTED.includes(opened.formatName) ? ['no-c-format'] : [];
  return (given) => {
    const entry = { ...given, flags: [...given.flags, ...flags] };
    const trial = {
      off,
      rule,
      name: quoted(entry.context ?? ''),
      formName: (form: number) => `the form "${categories[form]}"`,
    };
    return [
      ...verdicts(KEYED_RULES, entry, trial),
      ...(entry.msgid === entry.context ? [] : verdicts(KEYED_COMPARING_RULES, entry, trial)),
    ];
  };
}

/** The entry itself or, if its msgid is a key, the source language's texts for it. Nothing if those are not known. */
export function sourceTextOf(
  entry: Entry,
  english: () => ReadonlyMap<string, Entry>,
): SourceText | undefined {
  if (!KEY.test(entry.msgid) && !entry.notes.includes('js-lingui-explicit-id')) return entry;
  const texts = english().get(keyOf(entry))?.translations;
  return texts?.[0] ? { msgid: texts[0], plural: entry.plural && texts.at(-1) } : undefined;
}

interface Trial {
  readonly off: Off;
  readonly rule?: PluralRule | undefined;
  /** What a finding calls the entry, and each of a plural's forms. */
  readonly name: string;
  readonly formName?: (form: number) => string;
}

function verdicts(rules: EntryRules, entry: Entry, { off, rule, name, formName }: Trial): Verdict[] {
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
