/** The warnings of formats that hold less than a catalog does. */
import { dottedKey, type Leaf } from '../../catalog/keyed/leaf';
import { quoted } from '../../diagnostics/wording';
import type { Target } from '../format';

/** Gives the empty list, for a caller that is collecting what to write. */
export function leftOut(key: string, reason: string, { warn }: Target): [] {
  warn({ code: 'not-held', message: `${quoted(key)} is left out: ${reason}` });
  return [];
}

export type TextLeaf = Leaf & { readonly text: string };

/** The texts among the leaves. A `null` is only a text to come, so it goes without a warning. */
export function onlyTexts(leaves: readonly Leaf[], target: Target): TextLeaf[] {
  return leaves.flatMap((leaf) => {
    if (leaf.text !== undefined) return [leaf as TextLeaf];
    return leaf.value && leaf.value.type !== 'null'
      ? leftOut(dottedKey(leaf), 'this format holds only texts', target)
      : [];
  });
}

export function warnOfPlurals(leaves: readonly Leaf[], { warn }: Target): void {
  for (const key of new Set(leaves.flatMap(({ path, category }) => (category ? [path.join('.')] : []))))
    warn({
      code: 'not-held',
      message: `${quoted(key)} is a plural, which this format lacks, so each form gets a key of its own`,
    });
}
