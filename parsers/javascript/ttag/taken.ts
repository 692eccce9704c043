import type * as Swc from '@swc/core';
import { namesIn, renamedBy } from '../tree/patterns';
import type { Scope } from '../tree/scope';
import type { TreeNode } from '../tree/walk';

const PACKAGE = /^(?:npm:)?(?:ttag(?:\.macro)?|babel-plugin-ttag\/dist\/ttag\.macro)(?:@[^/]+)?$/;
/** The part that `import * as a` and `const a = b` take. */
export const WHOLE = '*';

/** A local name for a module or a value, or for one of its properties. */
export interface Taken {
  readonly local: string;
  readonly part: string;
  readonly from: Swc.Expression | 'ttag' | 'another module';
  readonly scope: Scope;
}

/** The names that an import or a declaration makes. */
export function takenBy(node: TreeNode, scope: Scope): Taken[] {
  if (node.type === 'ImportDeclaration') {
    const from = isPackage(node.source.value) ? 'ttag' : 'another module';
    return node.specifiers.map((specifier) => {
      const local = specifier.local.value;
      const part = specifier.type === 'ImportSpecifier' ? (specifier.imported?.value ?? local) : WHOLE;
      return { local, part, from, scope };
    });
  }
  if (node.type !== 'VariableDeclaration') return [];
  return node.declarations.flatMap(({ id, init: from }) =>
    from ? partsIn(id).map(([local, part]) => ({ local, part, from, scope })) : [],
  );
}

export function isPackage(specifier: string): boolean {
  return PACKAGE.test(specifier);
}

/** `require('ttag')` or `import('ttag')`. */
export function isPackageLoad({ callee, arguments: args }: Swc.CallExpression): boolean {
  const isLoader = callee.type === 'Import' || (callee.type === 'Identifier' && callee.value === 'require');
  const name = args[0]?.expression;
  return isLoader && name?.type === 'StringLiteral' && isPackage(name.value);
}

/** Each local name in a pattern, with the property that it takes. */
function partsIn(id: Swc.Pattern): [string, string][] {
  if (id.type === 'Identifier') return [[id.value, WHOLE]];
  if (id.type !== 'ObjectPattern') return [];
  return id.properties.flatMap((property): [string, string][] => {
    if (property.type === 'RestElement') return [];
    if (property.type !== 'KeyValuePatternProperty') return namesIn(property).map((name) => [name, name]);
    const pair = renamedBy(property);
    return pair.length === 2 ? [pair] : [];
  });
}
