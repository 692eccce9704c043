import type { LineIndex } from '../../../parsers/line-index';
import type { Leaf, Step } from '../../catalog/keyed/leaf';
import type { Category } from '../../catalog/plurals/categories';
import { formNamed, isPluralMap, suffixedForms } from './plurals';
import { isRecord, readRecord } from './records';
import type { Shape } from './syntax';
import { type Branch, type Data, isFilled, type Member, TYPED_KEY } from './tree';

/** The leaves below a locale's root, in their order. */
export function leavesOfTree(root: Data, { hasSuffixes }: Shape, lines: LineIndex): Leaf[] {
  const leaves: Leaf[] = [];
  const add = (
    { data, start = 0, notes }: Member,
    path: Step[],
    category?: Category,
    asForm?: Leaf['asForm'],
  ) =>
    leaves.push({
      path,
      ...(category && { category }),
      ...(asForm && { asForm }),
      ...(notes && { notes }),
      ...contentOf(data),
      line: lines.lineAt(start),
    });

  const visit = (branch: Branch, path: Step[]) => {
    const forms = hasSuffixes && branch.kind === 'map' ? suffixedForms(branch) : undefined;
    for (const [step, member] of branch.members) {
      const first = leaves.length;
      const { data, notes } = member;
      const form = forms?.get(step);
      const lone = forms && !form && formNamed(step, data);
      if (form) add(member, [...path, form.name], form.category);
      else if (lone)
        add(member, [...path, step], undefined, { path: [...path, lone.name], category: lone.category });
      else if (!isFilled(data) || (!hasSuffixes && isRecord(data))) add(member, [...path, step]);
      else if (hasSuffixes || !isPluralMap(data)) visit(data, [...path, step]);
      else
        for (const [category, one] of data.members)
          add(
            notes ? { ...one, notes: [...notes, ...(one.notes ?? [])] } : one,
            [...path, step],
            category as Category,
          );
      if (member.isKeyTyped)
        for (let at = first; at < leaves.length; at++)
          leaves[at] = { ...(leaves[at] as Leaf), flags: [TYPED_KEY] };
    }
  };
  if (root.kind !== 'scalar') visit(root, []);
  return leaves;
}

function contentOf(data: Data): Omit<Leaf, 'path'> {
  if (data.kind === 'scalar') return data.value ? { value: data.value } : { text: data.text };
  if (data.members.size > 0) return readRecord(data);
  return {
    value: data.kind === 'map' ? { type: 'empty-map', source: '{}' } : { type: 'empty-list', source: '[]' },
  };
}
