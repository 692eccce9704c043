/** Tells plurals from keys that only look like their forms. */
import type { Step } from '../../catalog/keyed/leaf';
import { type Category, isCategory } from '../../catalog/plurals/categories';
import { isRecord } from './records';
import { type Branch, type Data, isNull, textIn } from './tree';

export interface Form {
  readonly name: string;
  readonly category: Category;
}

/** Ordinals follow other rules than gettext's forms do, so each stays a key of its own. */
const SUFFIXED = /^(.+)(?<!_ordinal)_(zero|one|two|few|many|other)$/s;
const COUNT = /\{\{-?\s*count\b/;

const isText = (data: Data) => textIn(data) !== undefined || isNull(data);

/** Rails' plural: a map that has only categories. */
export function isPluralMap(data: Data | undefined): boolean {
  if (data?.kind !== 'map') return false;
  for (const step of data.members.keys()) if (!isCategory(step)) return false;
  const forms = [...data.members.values()].map((member) => member.data);
  return (
    forms.every((form) => form.kind === 'scalar' || isRecord(form)) &&
    forms.some((form) => isText(form) || isRecord(form))
  );
}

/** The form that a key would be, by its suffix. */
export function formNamed(step: Step, data: Data): Form | undefined {
  const [, name, category] = SUFFIXED.exec(String(step)) ?? [];
  return name !== undefined && isCategory(category) && isText(data) ? { name, category } : undefined;
}

/** i18next's plurals in a map, by the keys of their forms. `step_one` beside `step_two` is none, nor a lone `gender_other`. */
export function suffixedForms({ members }: Branch): Map<Step, Form> {
  const groups = new Map<string, (Form & { step: Step; hasCount: boolean })[]>();
  for (const [step, { data }] of members) {
    const form = formNamed(step, data);
    if (!form) continue;
    const hasCount = COUNT.test(textIn(data) ?? '');
    groups.set(form.name, [...(groups.get(form.name) ?? []), { ...form, step, hasCount }]);
  }
  const plurals = [...groups.values()].filter((forms) =>
    forms.some(({ category, hasCount }) => hasCount || (forms.length > 1 && /few|many|other/.test(category))),
  );
  return new Map(plurals.flat().map((form) => [form.step, form]));
}
