import { type Entry, keyOf } from '../../catalog/entry';
import { ENGLISH } from '../../catalog/plurals/rule';
import { languageOf, ruleFor, usualRuleOf } from '../../catalog/plurals/usual';
import { inNfc, stateOf } from '../../catalog/state';
import { translationHeader } from '../../catalog/translation-header';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { type CatalogFile, type LocaleFolder, type TranslationFile, templateFor } from '../../locales/folder';
import { errorAt, loadCatalog } from '../../locales/load';
import type { Options } from '../../options/options';
import { emptyFormProblem } from './empty-forms';
import type { Shipment } from './formats';
import { marked } from './markers';
import { PSEUDO_LOCALE, pseudoTranslated } from './pseudo';

export function shipmentOf(
  file: TranslationFile,
  folder: LocaleFolder,
  { useFuzzy, normalize, markers }: Options,
  diagnostics: Diagnostic[],
): Shipment | undefined {
  const catalog = loadCatalog(file, diagnostics);
  if (!catalog) return undefined;
  const { header } = catalog;
  const entries = useFuzzy ? catalog.messages.map(asReviewed) : catalog.messages;
  const messages = entries.filter((entry) => stateOf(entry) === 'translated');
  // Some runtimes run the rule as code, so a faulty one never ships. Only plurals need it mended.
  const rule = ruleFor(header, file.locale);
  if ('code' in rule) {
    const isNeeded = messages.some(({ plural }) => plural !== undefined);
    diagnostics.push({ ...errorAt(file, header, rule), severity: isNeeded ? 'error' : 'warning' });
  } else {
    for (const entry of entries) {
      const problem = emptyFormProblem(entry, rule);
      if (problem) diagnostics.push({ ...errorAt(file, entry, problem), severity: 'warning' });
    }
  }
  const sound = 'text' in rule ? rule : usualRuleOf(languageOf(header, file.locale));
  const shipped = markers
    ? marked(withAbsent(entries, templateFor(file, folder), diagnostics), file, sound)
    : messages;
  const { locale, domain } = file;
  return {
    locale,
    domain,
    header,
    pluralForms: sound.text,
    messages: normalize ? shipped.map(inNfc) : shipped,
  };
}

function withAbsent(
  entries: readonly Entry[],
  template: CatalogFile | undefined,
  diagnostics: Diagnostic[],
): Entry[] {
  const keys = new Set(entries.map(keyOf));
  const absent =
    (template && loadCatalog(template, diagnostics))?.messages.filter((entry) => !keys.has(keyOf(entry))) ??
    [];
  return [...entries, ...absent.map((entry) => ({ ...entry, translations: [] }))];
}

export function pseudoShipmentOf(file: CatalogFile, diagnostics: Diagnostic[]): Shipment | undefined {
  const template = loadCatalog(file, diagnostics);
  if (!template) return undefined;
  return {
    locale: PSEUDO_LOCALE,
    domain: file.domain,
    header: translationHeader(template.header, PSEUDO_LOCALE, ENGLISH),
    pluralForms: ENGLISH,
    messages: template.messages.map(pseudoTranslated),
  };
}

function asReviewed(entry: Entry): Entry {
  return { ...entry, flags: [], stickyFlags: undefined };
}
