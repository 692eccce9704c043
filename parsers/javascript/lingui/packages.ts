import type { Query } from '../../syntax';

const JS_MACROS = ['t', 'msg', 'defineMessage', 'plural', 'select', 'selectOrdinal', 'ph'] as const;
const JSX_MACROS = ['Trans', 'Plural', 'Select', 'SelectOrdinal', 'useLingui'] as const;

export type Macro = (typeof JS_MACROS)[number] | (typeof JSX_MACROS)[number];

/** What a name stands for. `hook` is the `t` of the macro `useLingui`, and `lookup` takes only descriptors. */
export type Meaning = Macro | 'hook' | 'lookup' | 'runtime Trans' | 'runtime useLingui' | 'namespace';

/** The macros that a module exports. */
export function macrosOf(module: string, { lingui }: Query): readonly Macro[] {
  if (module === '@lingui/core/macro') return JS_MACROS;
  if (/^@lingui\/\w+\/macro$/.test(module)) return JSX_MACROS;
  const hasAll = module === '@lingui/macro' || lingui?.macroPackages?.includes(module);
  return hasAll ? [...JS_MACROS, ...JSX_MACROS] : [];
}

export function meaningOfExport(name: string, module: string, query: Query): Meaning | undefined {
  const trans = query.lingui?.trans ?? { module: '@lingui/react', name: 'Trans' };
  if (module === trans.module && name === trans.name) return 'runtime Trans';
  if (module === '@lingui/react' && name === 'useLingui') return 'runtime useLingui';
  return macrosOf(module, query).find((macro) => macro === name);
}

/** What a property of the result of a hook is. */
export function meaningOfPart(part: string, hook: Meaning | undefined): Meaning | undefined {
  if ((part !== 't' && part !== '_') || !hook?.endsWith('useLingui')) return undefined;
  return hook === 'useLingui' && part === 't' ? 'hook' : 'lookup';
}

export function isPackage(module: string, query: Query): boolean {
  return (
    module.startsWith('@lingui/') ||
    module === query.lingui?.trans?.module ||
    macrosOf(module, query).length > 0
  );
}
