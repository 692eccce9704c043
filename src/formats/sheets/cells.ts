/** What a slot puts in the cells of its row. */
import type { Catalog } from '../../catalog/catalog';
import { type Category, examplesOf, isCategory } from '../../catalog/plurals/categories';
import { isFuzzy } from '../../catalog/state';
import type { Role } from './headings';
import { type Slot, splitKey } from './slots';

export const MARK = 'yes';
const NO_MARK = /^(?:|no?|false|0|-)$/i;
const EXAMPLES = 4;

/** Anything but a blank or a denial asks for review, so that `x` will do. */
export function isMarked(cell: string): boolean {
  return !NO_MARK.test(cell.trim());
}

export function cellsOf(slot: Slot, catalog: Catalog): Record<Role, string> {
  const { key, source, singular, entry, form } = slot;
  const translation = entry.translations[form] ?? '';
  return {
    key,
    source,
    singular,
    translation,
    review: translation && isFuzzy(entry) ? MARK : '',
    notes: entry.notes.join('\n'),
    comments: entry.comments.join('\n'),
    references: entry.references.join('\n'),
    flags: entry.flags.filter((flag) => flag !== 'fuzzy').join(', '),
    numbers: singular && numbersOf(slot, catalog),
  };
}

export function needsWork({ entry, form }: Slot): boolean {
  return !entry.translations[form] || isFuzzy(entry);
}

/** The counts that a plural's row is for. The `n =` keeps a spreadsheet from taking them for a date. */
function numbersOf({ key, entry, form }: Slot, { rule, locale = 'en' }: Catalog): string {
  const category = splitKey(key).form;
  const spare = () => (isCategory(category) ? spareNumbers(category, locale) : []);
  const numbers = entry.plural === undefined ? spare() : (rule.forms[form] ?? []);
  if (numbers.length === 0) return category === 'zero' ? 'n = 0' : 'fractions';
  return `n = ${numbers.slice(0, EXAMPLES).join(' ')}${numbers.length > EXAMPLES ? ' …' : ''}`;
}

const spares = new Map<string, number[]>();

/** Finding them takes a thousand calls of `Intl`, and every plural of a sheet has the same. */
function spareNumbers(category: Category, locale: string): number[] {
  const name = `${locale} ${category}`;
  const numbers = spares.get(name) ?? examplesOf(category, locale, EXAMPLES + 1);
  spares.set(name, numbers);
  return numbers;
}
