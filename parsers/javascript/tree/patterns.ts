import type * as Swc from '@swc/core';
import { unwrap } from './unwrap';

export type Target =
  Swc.Pattern | Swc.ObjectPatternProperty | Swc.Param | Swc.TsParameterProperty | null | undefined;

/** The variables that a parameter, a declaration or the left of an assignment gives a value. */
export function namesIn(target: Target): string[] {
  switch (target?.type) {
    case undefined:
      return [];
    case 'Identifier':
      return [target.value];
    case 'ArrayPattern':
      return target.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return target.properties.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(target.left);
    case 'AssignmentPatternProperty':
      return [target.key.value];
    case 'KeyValuePatternProperty':
      return namesIn(target.value);
    case 'RestElement':
      return namesIn(target.argument);
    case 'Parameter':
      return namesIn(target.pat);
    case 'TsParameterProperty':
      return namesIn(target.param);
    default: {
      const inner = unwrap(target as Swc.Expression);
      return inner.type === 'Identifier' ? [inner.value] : [];
    }
  }
}

/** The local and the original name in `import { a as b }` or a pattern's `{ a: b }`. */
export function renamedBy(
  node: Swc.NamedImportSpecifier | Swc.KeyValuePatternProperty,
): [string, string] | [] {
  if (node.type === 'ImportSpecifier') return node.imported ? [node.local.value, node.imported.value] : [];
  const { key, value } = node;
  const local = value.type === 'AssignmentPattern' ? value.left : value;
  const isNamed = key.type === 'Identifier' || key.type === 'StringLiteral';
  return isNamed && local.type === 'Identifier' ? [local.value, key.value] : [];
}
