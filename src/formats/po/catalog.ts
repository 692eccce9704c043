/** A catalog as the entries of a PO or MO file. What entries cannot say travels in the header, which every tool keeps. */

import type { Catalog } from '../../catalog/catalog';
import { type Entry, isHeader } from '../../catalog/entry';
import { fieldOf, templateHeader, withField } from '../../catalog/header';
import type { Leaf, Step, Value } from '../../catalog/keyed/leaf';
import { isCategory } from '../../catalog/plurals/categories';
import { languageOf, ruleFor, usualRuleOf } from '../../catalog/plurals/usual';
import { translationHeader } from '../../catalog/translation-header';
import type { Problem } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import type { Target } from '../format';

const SKELETON = 'X-Skeleton';
/** The locale as the file that it came from spells it. */
const SPELLING = 'X-Locale';
const SOURCE_LANGUAGE = 'X-Source-Language';
const UNWRITABLE = /[\0\p{Surrogate}]/u;

/** A leaf of the skeleton: its path, and then its value's type and source, or the empty text and its category. */
type StoredLeaf = [path: Step[], typeOrText?: string, sourceOrCategory?: string];

export function localesIn(entries: readonly Entry[]): string[] {
  const header = entries.find(isHeader);
  const [language, spelling] = [fieldOf(header, 'Language'), fieldOf(header, SPELLING)];
  const plain = (name = '') => name.toLowerCase().replaceAll('-', '_');
  // A copy of the file may since have been given to another language.
  return language ? [spelling && plain(spelling) === plain(language) ? spelling : language] : [];
}

export function catalogOfEntries(all: readonly Entry[], locale: string | undefined, file: string): Catalog {
  const header = all.find(isHeader);
  const stated = ruleFor(header, locale ?? '');
  const skeleton = skeletonIn(header);
  const faultOf = (problem: Problem) =>
    ({ ...problem, severity: 'error', file, line: header?.line }) as const;
  return {
    locale,
    sourceLocale: fieldOf(header, SOURCE_LANGUAGE),
    rule: 'forms' in stated ? stated : usualRuleOf(languageOf(header, locale ?? '')),
    header,
    entries: all.filter((entry) => entry !== header),
    ...('code' in stated && { ruleFault: faultOf(stated) }),
    ...(skeleton && 'code' in skeleton ? { skeletonFault: faultOf(skeleton) } : { skeleton }),
  };
}

function skeletonIn(header: Entry | undefined): Leaf[] | Problem | undefined {
  const json = fieldOf(header, SKELETON);
  try {
    return (json ? (JSON.parse(json) as StoredLeaf[]) : undefined)?.map(([path, type, source]) => ({
      path: path.map((step) =>
        Number.isInteger(step) && Number(step) >= 0 && Number(step) < 1e5 ? step : String(step),
      ),
      ...(source === undefined || type === ''
        ? { text: type, ...(isCategory(source) && { category: source }) }
        : { value: { type: type as Value['type'], source: String(source) } }),
    }));
  } catch {
    const remedy = 'delete the field, or convert the original file again';
    return { code: 'syntax', message: `the header's ${SKELETON} is damaged`, remedy };
  }
}

export function withSkeleton(header: Entry, skeleton: Catalog['skeleton']): Entry {
  const stored = (skeleton ?? []).map(({ path, category, value, text }) =>
    value
      ? [path, value.type, value.source]
      : text === undefined
        ? [path]
        : category
          ? [path, text, category]
          : [path, text],
  );
  const json =
    stored.length > 0
      ? JSON.stringify(stored).replace(/[\u2028\u2029]/g, (one) => `\\u${one.charCodeAt(0).toString(16)}`)
      : undefined;
  return fieldOf(header, SKELETON) === json ? header : withField(header, SKELETON, json);
}

export function headerOf({ locale, sourceLocale, rule, header, skeleton }: Catalog): Entry {
  if (locale === undefined) return header ?? templateHeader({});
  const own = header ?? translationHeader(undefined, locale, rule.text);
  const fields = header
    ? { Language: fieldOf(header, 'Language') || locale }
    : {
        [SPELLING]: fieldOf(own, 'Language') === locale ? undefined : locale,
        [SOURCE_LANGUAGE]: sourceLocale === 'en' ? undefined : sourceLocale,
      };
  const all = { ...fields, 'Content-Type': 'text/plain; charset=UTF-8', 'Plural-Forms': rule.text };
  return withSkeleton(
    Object.entries(all).reduce((entry, [name, value]) => withField(entry, name, value), own),
    skeleton,
  );
}

/** Whether gettext can hold an entry. It warns of one that it cannot. */
export function isWritable(entry: Entry, { name, warn }: Target): boolean {
  const { context = '', msgid, plural = '', translations } = entry;
  if (![context, msgid, plural, ...translations].some((text) => UNWRITABLE.test(text))) return true;
  const message = `${quoted(context || msgid)} is left out: it has NUL or text that is not Unicode, which gettext cannot hold`;
  warn({ code: 'not-held', file: name, message });
  return false;
}
