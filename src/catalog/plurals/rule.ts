import { SourceError } from '../../../parsers/source-error';
import type { Problem } from '../../diagnostics/diagnostic';
import type { Entry } from '../entry';
import { valuesOf } from '../header';
import { type Evaluate, parseExpression } from './expression';

/** A Plural-Forms header that makes sense. */
export interface PluralRule {
  /** In the one spelling that every runtime reads. */
  readonly text: string;
  /** For each form, those of `SAMPLES` that choose it. */
  readonly forms: readonly (readonly number[])[];
}

/** Rules look at the last three digits at most, except that some know millions. */
export const SAMPLES = [...Array(1201).keys(), 10_000, 100_000, 1_000_000, 2_000_000];

/** What gettext assumes of a catalog that states no rule. */
export const ENGLISH = 'nplurals=2; plural=(n != 1);';

const MILLION = 1_000_000;
const MOST_FORMS = 100;
const SHAPE = /^\s*nplurals\s*=\s*(?<count>\d+)\s*;\s*plural\s*=(?<expression>[^;]*)[;\s]*$/;
const NOT_FILLED_IN = /^$|nplurals=INTEGER/;

/** The header's first Plural-Forms that is more than a template's stand-in. */
export function statedPluralForms(header: Entry | undefined): string | undefined {
  return valuesOf(header, 'Plural-Forms').find((text) => !NOT_FILLED_IN.test(text));
}

export function parsePluralForms(text = ENGLISH): PluralRule | Problem {
  const { count, expression } = SHAPE.exec(text)?.groups ?? {};
  if (expression === undefined) return fault('is not of the form "nplurals=N; plural=EXPRESSION;"');
  const length = Number(count);
  if (length < 1 || length > MOST_FORMS)
    return fault(`must have from 1 to ${MOST_FORMS} forms, not ${count}`);
  try {
    const evaluate = parseExpression(expression);
    const forms = Array.from({ length }, (): number[] => []);
    for (const n of SAMPLES) {
      const form = formFor(n, evaluate);
      if (form === undefined) return fault(`divides by zero for n = ${n}`);
      if (form >= length)
        return fault(`gives form ${BigInt.asIntN(64, form)} for n = ${n}, but nplurals is ${length}`);
      forms[Number(form)]?.push(n);
    }
    return { text: `nplurals=${length}; plural=${expression.trim()};`, forms };
  } catch (thrown) {
    if (thrown instanceof SourceError) return fault(`does not parse: ${thrown.message}`);
    throw thrown;
  }
}

/** The rule by which a catalog with this header chooses forms. */
export function pluralRuleOf(header: Entry | undefined): PluralRule | Problem {
  return parsePluralForms(statedPluralForms(header));
}

/** How many forms a plural has under this header, even if its expression is faulty. */
export function formCountOf(header: Entry | undefined): number {
  const count = Number(/nplurals\s*=\s*(\d+)/.exec(statedPluralForms(header) ?? '')?.[1]);
  return count >= 1 && count <= MOST_FORMS ? count : 2;
}

/** Whether the form for these numbers stands for the source's singular. Russian's form for 1 and 21 does not. */
export function isSingularForm(numbers: readonly number[]): boolean {
  return numbers.length <= 2 && numbers.includes(1);
}

/** The forms that a plural cannot do without. It can do without those of fractions and of millions. */
export function neededForms({ forms }: PluralRule): number[] {
  return [...forms.keys()].filter((form) => (forms[form]?.[0] ?? MILLION) < MILLION);
}

function formFor(n: number, evaluate: Evaluate): bigint | undefined {
  try {
    return evaluate(BigInt(n));
  } catch (thrown) {
    if (thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}

function fault(what: string): Problem {
  return { code: 'plural-forms', message: `Plural-Forms ${what}` };
}
