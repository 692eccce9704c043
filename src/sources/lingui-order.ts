/** The orders that Lingui gives a catalog. */
import { LATEST } from '../../parsers/javascript/lingui/version';
import { byCodeUnit, collated, generatedId, INTEGER_ID, type Lingui } from '../catalog/lingui';
import { onceEach } from '../system/once';
import type { Collected, Use } from './collect';

type Compare = (a: Collected, b: Collected) => number;

export function majorOf({ uses: [{ source }] }: Collected): number {
  return source.linguiMajor ?? LATEST.major;
}

export function idOf(message: Collected): string {
  return message.explicitId ? message.msgid : generatedId(message.msgid, message.context, majorOf(message));
}

function textOf({ explicitId, msgid }: Collected): string | undefined {
  return explicitId ? explicitId.text : msgid;
}

/** Sorts by one of the values of Lingui's `orderBy`. Messages that are level come as Lingui meets them. */
export function inLinguiOrder(messages: Collected[], order: Lingui['order']): Collected[] {
  const id = onceEach(idOf);
  const firstMet = onceEach((one: Collected) =>
    one.uses.reduce((a, b) => (compareUses(a, b, majorOf(one)) > 0 ? b : a)),
  );
  const compare: Record<typeof order, Compare> = {
    message: (a, b) =>
      collated(textOf(a), textOf(b)) || (majorOf(a) > 4 ? collated(a.context, b.context) : 0),
    'message-id': (a, b) => (majorOf(a) > 4 ? collated : byCodeUnit)(id(a), id(b)),
    origin: ({ uses: [a] }, { uses: [b] }) =>
      byCodeUnit(a.source.reference, b.source.reference) || a.message.line - b.message.line,
  };
  return [
    ...messages.filter((one) => INTEGER_ID.test(id(one))).sort((a, b) => Number(id(a)) - Number(id(b))),
    ...messages
      .filter((one) => !INTEGER_ID.test(id(one)))
      .sort((a, b) => compare[order](a, b) || compareUses(firstMet(a), firstMet(b), majorOf(a))),
  ];
}

/**
 * The order in which Lingui reads. From 5, it takes a folder's files and then its subfolders, those from
 * the last to the first. 5 takes the files that way too.
 */
function compareUses(a: Use, b: Use, major: number): number {
  if (a.source === b.source) return a.index - b.index;
  if (major < 5) return collated(a.source.reference, b.source.reference);
  const [first, second] = [a.source.reference.split('/'), b.source.reference.split('/')];
  const depth = first.findIndex((name, index) => name !== second[index]);
  const [isFirstFile, isSecondFile] = [depth === first.length - 1, depth === second.length - 1];
  if (isFirstFile !== isSecondFile) return isFirstFile ? -1 : 1;
  const byName = byCodeUnit(first[depth] ?? '', second[depth] ?? '');
  return isFirstFile && major > 5 ? byName : -byName;
}
