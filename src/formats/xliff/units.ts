/** The units of a document, through its files and groups. */

import type { XmlElement } from '@rgrove/parse-xml';
import { childrenOf, requiredAttribute, type XmlFile } from '../xml/document';
import type { Dialect } from './dialect';
import { QT_CONTEXT } from './dialect';

/** What one entry stands for: a unit, one segment of a unit that has several, or the units of a plural. */
export interface Unit {
  readonly id: string;
  readonly name: string | undefined;
  /** The unit, or the plural's group. */
  readonly element: XmlElement;
  /** Each holds a source and a target. */
  readonly segments: readonly XmlElement[];
  readonly kind: 'unit' | 'segment' | 'plural';
  /** The elements whose notes speak of it. */
  readonly holders: readonly XmlElement[];
  readonly file: XmlElement;
  readonly isTranslatable: boolean;
  /** The name of the group that lconvert makes of a context. */
  readonly qtContext: string;
}

type Inherited = Pick<Unit, 'file' | 'isTranslatable' | 'qtContext'>;

/** Throws `Failure`. */
export function unitsOf(document: XmlFile, dialect: Dialect): Unit[] {
  const { unitName, nameAttribute, pluralGroup, formSuffix, segmentsOf } = dialect;
  const idOf = (unit: XmlElement) => requiredAttribute(unit, 'id', document);

  const ofUnit = (element: XmlElement, inherited: Inherited): Unit[] => {
    const [id, all] = [idOf(element), segmentsOf(element)];
    return all.map((segment, at) => ({
      ...inherited,
      id: all.length > 1 ? `${id}:${at + 1}` : id,
      name: element.attributes[nameAttribute],
      element,
      segments: [segment],
      kind: all.length > 1 ? 'segment' : 'unit',
      holders: [element],
    }));
  };
  const ofGroup = (element: XmlElement, inherited: Inherited): Unit[] => {
    const forms = childrenOf(element, unitName);
    const isPlural = Object.entries(pluralGroup).every(([name, value]) => element.attributes[name] === value);
    if (!isPlural || !forms[0]) return inside(element, inherited);
    const id = idOf(forms[0]).replace(formSuffix, '');
    const [name, segments] = [element.attributes[nameAttribute], forms.flatMap(segmentsOf)];
    return [
      {
        ...inheritedBy(forms[0], inherited),
        id,
        name,
        element,
        segments,
        kind: 'plural',
        holders: [element, forms[0]],
      },
    ];
  };
  const inside = (holder: XmlElement | undefined, inherited: Inherited): Unit[] =>
    childrenOf(holder, 'group', unitName).flatMap((child) =>
      (child.name === 'group' ? ofGroup : ofUnit)(child, inheritedBy(child, inherited)),
    );

  return childrenOf(document.root, 'file').flatMap((file) =>
    inside(dialect.bodyOf(file), inheritedBy(file, { file, isTranslatable: true, qtContext: '' })),
  );
}

function inheritedBy({ attributes }: XmlElement, above: Inherited): Inherited {
  const { translate, restype, resname = '' } = attributes;
  return {
    file: above.file,
    isTranslatable: translate ? translate !== 'no' : above.isTranslatable,
    qtContext: restype === QT_CONTEXT ? resname : above.qtContext,
  };
}
