/** The Adobe Strings Format. */
import type { XmlElement } from '@rgrove/parse-xml';
import { MAX_DEPTH } from '../../../parsers/source-error';
import { groupedBy } from '../../catalog/grouped';
import { dottedKey, type Leaf } from '../../catalog/keyed/leaf';
import type { MonolingualFormat, Target } from '../format';
import type { Splice } from '../text-file';
import { childOf, openXml, type XmlFile } from '../xml/document';
import { leftOut, onlyTexts, warnOfPlurals } from '../xml/not-held';
import { written } from '../xml/pieces';
import { append, edited, setContent } from '../xml/splices';
import { piecesOfText } from '../xml/tagged-text';
import {
  type Block,
  element,
  escaped,
  escapedNote,
  isXmlText,
  NOT_XML_REASON,
  newDocument,
  parent,
} from '../xml/write';
import { htmlEntity, idOf, type Outline, outlineOf, TAGS } from './read';

interface Str {
  readonly names: readonly string[];
  readonly content: string;
  readonly leaf: Leaf;
}

export const asf: MonolingualFormat = {
  open(input) {
    const file = openXml(input, 'asf', htmlEntity);
    const outline = outlineOf(file);
    const { locale } = file.root.attributes;
    return {
      locales: locale ? [locale] : [],
      leavesOf: () => [...outline.strings.values()].map(({ leaf }) => leaf),
      edit: (leaves) => edited(file, splicesFor(stringsOf(leaves, input), outline, file)),
    };
  },

  create(locale, leaves, target) {
    const attributes = { version: '1.0', locale: locale || undefined, xmlns: 'http://ns.adobe.com/asf' };
    return newDocument([parent('asf', attributes, blocksOf(stringsOf(leaves, target), 0))], '  ');
  },
};

function stringsOf(leaves: readonly Leaf[], target: Target): Str[] {
  warnOfPlurals(leaves, target);
  const strings = onlyTexts(leaves, target).flatMap((leaf): Str[] => {
    const { path, category, text, flags } = leaf;
    const key = dottedKey(leaf);
    if (!isXmlText(key + text)) return leftOut(key, NOT_XML_REASON, target);
    if (key === '') return leftOut(key, 'a string needs a name', target);
    const steps = (category ? [...path, category] : path).map(String);
    const names = steps.includes('') || steps.length > MAX_DEPTH / 4 ? [key] : steps;
    const content = written(piecesOfText(text, { key, flags, flag: TAGS }, target), (some) =>
      escaped(some).replace(/%\{([\w.-]+)\}/g, '<param name="$1"/>'),
    );
    return [{ names, content, leaf }];
  });
  return [...new Map(strings.map((one) => [idOf(one.names), one])).values()];
}

/** The strings and sets inside a set that is `depth` names down. */
function blocksOf(strings: readonly Str[], depth: number): Block[] {
  const groups = groupedBy(strings, (one) => (one.names.length > depth + 1 ? one.names[depth] : one));
  return [...groups].map(([name, inside]) => {
    if (typeof name === 'string') return parent('set', { name }, blocksOf(inside, depth + 1));
    const { names, content, leaf } = inside[0];
    const description = leaf.notes?.length ? [element('desc', {}, escapedNote(leaf.notes.join('\n')))] : [];
    return parent('str', { name: names[depth] }, [...description, element('val', {}, content)]);
  });
}

function splicesFor(strings: readonly Str[], { strings: olds, sets }: Outline, file: XmlFile): Splice[] {
  const changed = strings.flatMap(({ names, content, leaf }) => {
    const old = olds.get(idOf(names));
    if (!old || old.leaf.text === leaf.text) return [];
    const value = childOf(old.element, 'val');
    return value
      ? setContent(file, value, content)
      : append(file, old.element, [element('val', {}, content)]);
  });
  const depthOf = ({ names }: Str) =>
    names.findLastIndex((_, depth) => depth === 0 || sets.has(idOf(names.slice(0, depth))));
  const added = groupedBy(
    strings.filter(({ names }) => !olds.has(idOf(names))),
    (one): XmlElement => sets.get(idOf(one.names.slice(0, depthOf(one)))) ?? file.root,
  );
  return [
    ...changed,
    ...[...added].flatMap(([set, inside]) => append(file, set, blocksOf(inside, depthOf(inside[0])))),
  ];
}
