/** XLIFF. Both formats read either version, and differ only in the new files that they make. */

import type { XmlElement } from '@rgrove/parse-xml';
import type { Catalog } from '../../catalog/catalog';
import type { Entry } from '../../catalog/entry';
import { isSameLocale } from '../../catalog/locale';
import { type PluralRule, parsePluralForms } from '../../catalog/plurals/rule';
import { usualRuleOf } from '../../catalog/plurals/usual';
import type { BilingualFile, BilingualFormat, Input } from '../format';
import { qtRuleOf } from '../qt/plurals';
import { childrenOf, openXml } from '../xml/document';
import { ruleForAll, withAllForms, withHeader } from '../xml/entries';
import { edited, setAttribute } from '../xml/splices';
import { added, type Part } from './add';
import { createXliff } from './create';
import type { Dialect } from './dialect';
import { type Editor, revised } from './edit';
import { NAMES_FIELD } from './identity';
import { areNamedByKey, entriesOf, originalOf } from './read';
import { isWritable } from './text';
import { type Unit, unitsOf } from './units';
import { VERSION_1 } from './version-1';
import { VERSION_2 } from './version-2';
import { languageTag } from './write';

export const xliff = formatOf(VERSION_1);
export const xliff2 = formatOf(VERSION_2);

function formatOf(dialect: Dialect): BilingualFormat {
  return {
    open,
    create: ([catalog], target) => createXliff(catalog, { ...target, dialect }),
  };
}

function open(input: Input): BilingualFile {
  const document = openXml(input, 'xliff');
  const { root } = document;
  const dialect = root.attributes.version?.startsWith('2') ? VERSION_2 : VERSION_1;
  const approves = dialect === VERSION_1 && /\sapproved\s*=|trolltech/.test(document.text);
  const editor: Editor = { ...input, document, dialect, approves };
  const [allFiles, allUnits] = [childrenOf(root, 'file'), unitsOf(document, dialect)];
  const localeOf = (file: XmlElement) => dialect.languagesOf(file).target;
  const locales = [...new Set(allFiles.flatMap((file) => localeOf(file) || []))];
  const [parts, unitOf] = [new Map<Catalog, Part>(), new Map<Entry | undefined, Unit>()];
  return {
    locales,

    catalogOf(locale) {
      const isWanted = (file: XmlElement) =>
        locales.length < 2 || isSameLocale(localeOf(file) ?? '', locale ?? locales[0] ?? '');
      const [files, units] = [allFiles.filter(isWanted), allUnits.filter(({ file }) => isWanted(file))];
      const translatable = units.filter(({ isTranslatable }) => isTranslatable);
      const read = entriesOf(translatable, document, dialect);
      const rule = ruleForAll(ruleOf(files, locale, editor), [...read.values()]);
      const entries = [...read].map(([unit, entry]) => {
        const whole = withAllForms(entry, rule);
        unitOf.set(whole, unit);
        return whole;
      });
      const sourceLocale = (files[0] && dialect.languagesOf(files[0]).source) || undefined;
      const original = files[0] && !files[1] ? originalOf(files[0]) : undefined;
      const plain = { locale, sourceLocale, rule, entries, original };
      const catalog = areNamedByKey(translatable) ? plain : withHeader(plain, { [NAMES_FIELD]: 'as noted' });
      parts.set(catalog, { catalog, files, units });
      return catalog;
    },

    edit([changes]) {
      const part = changes && parts.get(changes.catalog);
      if (!changes || !part) return input.bytes;
      const writable = changes.entries.filter(({ entry }) => isWritable(entry, dialect, input));
      const splices = [
        ...writable.flatMap(({ old, entry }) => {
          const unit = unitOf.get(old);
          return old && unit ? revised(unit, old, entry, editor) : [];
        }),
        ...added(
          writable.flatMap(({ old, entry }) => (old ? [] : entry)),
          part,
          editor,
        ),
      ];
      // Version 2 allows no target without it.
      const { locale } = changes.catalog;
      const lacksLocale = dialect === VERSION_2 && locale && locales.length === 0 && splices.length > 0;
      return edited(document, [
        ...(lacksLocale ? setAttribute(document, root, 'trgLang', languageTag(locale)) : []),
        ...splices,
      ]);
    },
  };
}

/** The one that we noted, else Qt's in a file that lconvert wrote, else the language's. Throws `Failure`. */
function ruleOf(files: readonly XmlElement[], locale: string | undefined, editor: Editor): PluralRule {
  const { document, dialect } = editor;
  const file = files.find(dialect.ruleOf);
  if (!file) return (document.root.attributes['xmlns:trolltech'] ? qtRuleOf : usualRuleOf)(locale);
  const rule = parsePluralForms(dialect.ruleOf(file));
  if ('forms' in rule) return rule;
  throw document.failure(file.start, rule);
}
