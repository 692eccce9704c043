import { SourceError } from '../../../parsers/source-error';
import type { Leaf } from '../../catalog/keyed/leaf';
import { Failure } from '../../diagnostics/diagnostic';
import { quoted } from '../../diagnostics/wording';
import type { Input, MonolingualFile, MonolingualFormat, Target } from '../format';
import { declaredIn, openText } from '../text-file';
import { leavesOfTree } from './leaves';
import { LOCALE_SHAPE } from './locale-shape';
import { withLeaves } from './put';
import { reconciled } from './reconcile';
import type { Shape, Syntax } from './syntax';
import { located } from './text';
import { type Data, isFilled, isNull, type Member, NULL } from './tree';

/** The format that a syntax and a shape make together. */
export function nestedFormat<Site>(syntax: Syntax<Site>, shape: Shape): MonolingualFormat {
  const wantedOf = (old: Data, locale: string | undefined, leaves: readonly Leaf[], target: Target): Data => {
    const putting = { ...shape, syntax, warn: target.warn };
    if (!shape.isRooted) return withLeaves(old, leaves, putting);
    if (!locale) {
      const message = 'nothing says which locale this is for';
      throw new Failure({ code: 'bad-option', file: target.name, message, remedy: 'name it with --locale' });
    }
    const members = new Map(isFilled(old) ? old.members : []);
    members.set(locale, { data: withLeaves(members.get(locale)?.data, leaves, putting) });
    return { kind: 'map', members };
  };

  const open = (input: Input): MonolingualFile => {
    const file = openText(input, declaredIn(input, syntax.declaration));
    const inFile = <T>(step: () => T) => located(input.name, file.text, step);
    const root = inFile(() => checked(syntax.parse(file.text, input.warn)));
    const locales = shape.isRooted ? inFile(() => localesOf(root.data)) : [];
    const { lines } = file;
    return {
      locales,
      leavesOf(locale) {
        if (!shape.isRooted || !isFilled(root.data)) return leavesOfTree(root.data, shape, lines);
        const own = locales.find((one) => one === locale) ?? locales[0] ?? '';
        return leavesOfTree(root.data.members.get(own)?.data ?? NULL, shape, lines);
      },
      edit(leaves, locale = locales[0]) {
        const wanted = wantedOf(root.data, locale, leaves, input);
        return inFile(() => reconciled(file, root, wanted, syntax)).encoded();
      },
    };
  };
  return {
    open,
    create: (locale, leaves, target) => Buffer.from(syntax.write(wantedOf(NULL, locale, leaves, target))),
  };
}

function checked<Site>(root: Member<Site>): Member<Site> {
  if (root.data.kind === 'map' || isNull(root.data)) return root;
  const found = root.data.kind === 'list' ? 'a list' : 'a single value';
  throw new SourceError(`a locale file is a map of keys, but this is ${found}`, root.start ?? 0);
}

/** A root such as `defaults`, which is there for its anchor, is no locale. Throws `SourceError`. */
export function localesOf(root: Data): string[] {
  if (root.kind === 'scalar') return [];
  for (const [name, { data, start = 0 }] of root.members)
    if (data.kind !== 'map' && !isNull(data))
      throw new SourceError(
        `each root key is a locale, but ${quoted(String(name))} has no keys below it`,
        start,
      );
  const names = [...root.members.keys()].map(String);
  const shaped = names.filter((name) => LOCALE_SHAPE.test(name));
  return shaped.length > 0 ? shaped : names;
}
