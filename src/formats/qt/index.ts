/** Qt Linguist's .ts files. lrelease's output depends on the order of their messages, so nothing is sorted. */
import type { XmlElement } from '@rgrove/parse-xml';
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { underRule } from '../../catalog/plurals/categories';
import { formsLostUnder } from '../../catalog/plurals/lost-forms';
import type { BilingualFormat, Target } from '../format';
import { openXml } from '../xml/document';
import { ruleForAll, withAllForms, withHeader } from '../xml/entries';
import { onlyTexts } from '../xml/not-held';
import { edited } from '../xml/splices';
import { newDocument } from '../xml/write';
import { added, revised } from './edit';
import { choosesAlike, qtRuleOf } from './plurals';
import { readMessages } from './read';
import { documentBlocks, isWritable } from './write';

export const qt: BilingualFormat = {
  open(input) {
    const file = openXml(input, 'TS');
    const { language, sourcelanguage } = file.root.attributes;
    const messages = readMessages(file, input);
    const elements = new Map<Entry | undefined, XmlElement>();
    return {
      locales: language ? [language] : [],
      catalogOf(locale) {
        const read = messages.map(({ entry }) => entry);
        const rule = ruleForAll(qtRuleOf(language || locale), read);
        const entries = messages.map(({ element, entry }) => {
          const whole = withAllForms(entry, rule);
          elements.set(whole, element);
          return whole;
        });
        const catalog = { locale, sourceLocale: sourcelanguage || undefined, rule, entries };
        // lconvert needs these two to read the PO file.
        const hasContexts = entries.some(({ context }) => context?.includes('|'));
        return hasContexts ? withHeader(catalog, { 'X-Language': locale, 'X-Qt-Contexts': 'true' }) : catalog;
      },
      edit([changes]) {
        const writable = changes?.entries.filter(({ entry }) => isWritable(entry, input)) ?? [];
        return edited(file, [
          ...writable.flatMap(({ old, entry }) => {
            const element = elements.get(old);
            return old && element ? revised(file, element, old, entry) : [];
          }),
          ...added(
            file,
            writable.flatMap(({ old, entry }) => (old ? [] : entry)),
          ),
        ]);
      },
    };
  },

  create([catalog], target) {
    const { locale, sourceLocale, skeleton = [] } = catalog;
    onlyTexts(skeleton, target);
    const entries = underQtRule(catalog, target).filter((entry) => isWritable(entry, target));
    const source = sourceLocale === 'en' ? undefined : sourceLocale;
    return newDocument(documentBlocks(entries, locale, source), '    ');
  },
};

function underQtRule(catalog: Catalog, { warn }: Target): readonly Entry[] {
  const { entries, rule, locale } = catalog;
  const own = qtRuleOf(locale);
  if (choosesAlike(rule, own)) return entries;
  for (const warning of formsLostUnder(own, catalog)) warn(warning);
  return entries.map((entry) =>
    entry.plural === undefined ? entry : { ...entry, translations: underRule(entry.translations, rule, own) },
  );
}
