import type { Entry } from '../../catalog/entry';
import { identityOf } from '../../catalog/lingui';
import { catalogTag, idOf, markOf, withMark } from '../../catalog/marks';
import { isSingularForm, type PluralRule } from '../../catalog/plurals/rule';
import { isFuzzy } from '../../catalog/state';
import type { TranslationFile } from '../../locales/folder';
import { namespaceOf } from '../../locales/rules/namespace';

/** Every message, with a mark at the end of each text. Where no translation ships, the text is what the program would show. */
export function marked(messages: readonly Entry[], file: TranslationFile, rule: PluralRule): Entry[] {
  return messages.map((entry) => {
    const { msgid, plural, translations } = entry;
    const mark = markOf(catalogTag(file) + idOf(identityOf(entry)));
    const sources =
      plural === undefined
        ? [msgid]
        : rule.forms.map((numbers) => (isSingularForm(numbers) ? msgid : plural));
    const texts = sources.map(
      (source, form) => (!isFuzzy(entry) && translations[form]) || source.slice(namespaceOf(source).length),
    );
    return { ...entry, translations: texts.map((text) => withMark(text, mark)) };
  });
}
