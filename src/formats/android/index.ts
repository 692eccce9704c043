import type { MonolingualFormat, Target } from '../format';
import type { Splice } from '../text-file';
import { childrenOf, openXml, type XmlFile } from '../xml/document';
import { leftOut } from '../xml/not-held';
import { append, edited, setAttribute, setContent } from '../xml/splices';
import { comment, newDocument, parent } from '../xml/write';
import { type Resource, readResources } from './read';
import {
  arrayBlocks,
  type Item,
  type Items,
  isUnformatted,
  needsNamespace,
  quantityBlocks,
  resourceBlock,
  resourcesOf,
  XLIFF_NAMESPACE,
} from './write';

export const android: MonolingualFormat = {
  open(input) {
    const file = openXml(input, 'resources');
    const olds = readResources(file);
    return {
      locales: [],
      leavesOf: () => [...olds.values()].flatMap(({ leaves }) => leaves),
      edit(leaves) {
        const resources = [...resourcesOf(leaves, input)];
        const added = resources.flatMap(([id, items]) => (olds.has(id) ? [] : resourceBlock(items, input)));
        const lacksNamespace =
          !file.root.attributes['xmlns:xliff'] && resources.some(([, items]) => items.some(needsNamespace));
        return edited(file, [
          ...(lacksNamespace ? setAttribute(file, file.root, 'xmlns:xliff', XLIFF_NAMESPACE) : []),
          ...resources.flatMap(([id, items]) => revised(olds.get(id), items, file, input)),
          ...append(file, file.root, added),
        ]);
      },
    };
  },

  create(_, leaves, target) {
    const resources = [...resourcesOf(leaves, target).values()];
    const blocks = resources.flatMap((items) => [
      ...(items[0].leaf.notes ?? []).map(comment),
      resourceBlock(items, target),
    ]);
    const namespace = resources.flat().some(needsNamespace) && XLIFF_NAMESPACE;
    return newDocument([parent('resources', { 'xmlns:xliff': namespace }, blocks)], '    ');
  },
};

function revised(old: Resource | undefined, items: Items, file: XmlFile, target: Target): Splice[] {
  if (!old) return [];
  const { element, isTranslatable } = old;
  const last = items.at(-1) as Item;
  if (!isTranslatable) return leftOut(last.key, 'the file marks it as not translatable', target);
  if (last.kind === 'string')
    return [
      ...(isUnformatted(last) ? setAttribute(file, element, 'formatted', 'false') : []),
      setContent(file, element, last.content),
    ];
  const isPlural = last.kind === 'plurals';
  const children = childrenOf(element, 'item');
  const slots = new Map<Item['slot'], (typeof children)[number]>(
    children.map((child, index) => [isPlural ? child.attributes.quantity?.trim() : index, child]),
  );
  const changed = [...new Map(items.map(({ slot, content }) => [slot, content]))].flatMap(
    ([slot, content]) => {
      const child = slots.get(slot);
      return child ? [setContent(file, child, content)] : [];
    },
  );
  const added = items.filter(({ slot }) => !slots.has(slot));
  return [
    ...changed,
    ...append(file, element, isPlural ? quantityBlocks(added) : arrayBlocks(added, children.length, target)),
  ];
}
