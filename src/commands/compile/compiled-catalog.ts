import type { Entry } from '../../catalog/entry';
import { EXPLICIT_ID, idNoteOf } from '../../catalog/lingui';
import { ENGLISH } from '../../catalog/plurals/rule';
import { inNfc, stateOf } from '../../catalog/state';
import { translationHeader } from '../../catalog/translation-header';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { errorAt } from '../../locales/duplicates';
import type { Template, Translation } from '../../locales/store/store';
import type { Options } from '../../options/options';
import { emptyFormProblem } from './empty-forms';
import { fallbacksIn, type Texts } from './fallbacks';
import type { CompiledCatalog } from './formats/format';
import { marked } from './markers';
import { PSEUDO_LOCALE, pseudoTranslated } from './pseudo';

/** What a program gets of a translation. With `fallbacks`, that is every message. Throws `Failure`. */
export function compiledCatalogOf(
  translation: Translation,
  { useFuzzy, normalize, markers }: Options,
  diagnostics: Diagnostic[],
  fallbacks?: readonly Texts[],
): CompiledCatalog {
  const { file, catalog } = translation;
  const { header, rule, ruleFault } = catalog;
  const entries = useFuzzy ? translation.messages.map(asReviewed) : translation.messages;
  const finished = entries.filter((entry) => stateOf(entry) === 'translated');
  // Some runtimes run the rule as code, so a faulty one never ships. Only plurals need it mended.
  if (ruleFault) {
    const isNeeded = finished.some(({ plural }) => plural !== undefined);
    diagnostics.push({ ...errorAt(file.name, header, ruleFault), severity: isNeeded ? 'error' : 'warning' });
  }
  for (const entry of ruleFault ? [] : entries) {
    const problem = emptyFormProblem(entry, rule);
    if (problem) diagnostics.push({ ...errorAt(file.name, entry, problem), severity: 'warning' });
  }
  const missing = () => translation.units().flatMap(({ entry, isMissing }) => (isMissing ? entry : []));
  const fallbacksOf = fallbacks && ((entry: Entry) => fallbacksIn(fallbacks, entry));
  const filled = (entry: Entry) =>
    fallbacksOf && stateOf(entry) !== 'translated'
      ? { ...asReviewed(entry), translations: fallbacksOf(entry).slice(0, 1) }
      : entry;
  const all = () => [...entries, ...missing()].map(filled);
  const messages = markers ? marked(all(), file, rule) : fallbacks ? all() : finished;
  const { locale, domain } = file;
  return {
    locale,
    domain,
    header,
    pluralForms: rule.text,
    fallbacksOf,
    messages: normalize ? messages.map(inNfc) : messages,
  };
}

export function pseudoCatalogOf({ catalog, messages }: Template, domain: string): CompiledCatalog {
  const header = translationHeader(catalog.header, PSEUDO_LOCALE, ENGLISH);
  return {
    locale: PSEUDO_LOCALE,
    domain,
    header,
    pluralForms: ENGLISH,
    messages: messages.map((entry) => ({ ...pseudoTranslated(withSourceText(entry)), msgid: entry.msgid })),
  };
}

/** A template has the text of one of Lingui's explicit ids as its translation. */
function withSourceText(entry: Entry): Entry {
  return idNoteOf(entry) === EXPLICIT_ID ? { ...entry, msgid: entry.translations[0] || entry.msgid } : entry;
}

function asReviewed(entry: Entry): Entry {
  return { ...entry, flags: [], stickyFlags: undefined };
}
