/** ttag's tags under names that other files cannot be known by. Each file is read alone. */
import type * as Swc from '@swc/core';
import type { Query, SyntaxWarning } from '../../syntax';
import type { Scope } from '../tree/scope';
import type { Spans } from '../tree/spans';
import { nameNode } from '../tree/unwrap';
import type { TreeNode } from '../tree/walk';
import type { Names } from './names';
import { isPackage } from './taken';

/** A value that leaves the module. */
export interface Export {
  readonly name: string;
  readonly value: Swc.Expression;
  /** For `export … from`, where `value` names an export of that module. */
  readonly from?: string | undefined;
  readonly scope: Scope;
}

const TAG = /^j?t$/;
const TRANSLATES = /^(?:j?t|n?gettext|_|c)$/;

/** What a statement or an assignment exports, in either kind of module. */
export function exportsOf(node: TreeNode, scope: Scope): Export[] {
  const named = (name: string, value: Swc.Expression | undefined, from?: string): Export[] => {
    if (value?.type !== 'ObjectExpression') return value ? [{ name, value, from, scope }] : [];
    return value.properties.flatMap((one) =>
      one.type === 'KeyValueProperty' && 'value' in one.key ? named(`${one.key.value}`, one.value) : [],
    );
  };
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return node.specifiers.flatMap((one) =>
        one.type === 'ExportSpecifier'
          ? named((one.exported ?? one.orig).value, one.orig, node.source?.value)
          : [],
      );
    case 'ExportDefaultExpression':
      return named('default', node.expression);
    case 'ExportDeclaration':
      if (node.declaration.type !== 'VariableDeclaration') return [];
      return node.declaration.declarations.flatMap(({ id, init }) =>
        id.type === 'Identifier'
          ? named(id.value, init)
          : renamedIn(id).flatMap((one) => named(one.value, one)),
      );
    case 'AssignmentExpression': {
      if (node.left.type !== 'MemberExpression') return [];
      const [owner, name = ''] = [nameNode(node.left.object)?.value, nameNode(node.left)?.value];
      return owner === 'exports' || name === 'exports' ? named(name, node.right) : [];
    }
    default:
      return [];
  }
}

function renamedIn(pattern: Swc.Pattern): Swc.Identifier[] {
  if (pattern.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((one) =>
    one.type === 'KeyValuePatternProperty' && one.value.type === 'Identifier' ? one.value : [],
  );
}

/** A warning for each that is one of ttag's functions under another name, unless that name is a keyword. */
export function renamedExports(
  exports: readonly Export[],
  names: Names,
  query: Query,
  spans: Spans,
): SyntaxWarning[] {
  return exports.flatMap(({ name, value, from, scope }) => {
    const meaning = from
      ? { name: (value as Swc.Identifier).value, isTtag: isPackage(from) }
      : names.meaningOf(value, scope);
    const translates = meaning.isTtag ? TRANSLATES.test(meaning.name) : !!from && TAG.test(meaning.name);
    if (!translates || TAG.test(name) || meaning.name === name || query.names.has(name)) return [];
    return {
      code: 'unread-tag',
      message: `ttag's ${meaning.name} is exported under another name, so its uses in other files are not extracted`,
      remedy: `import ${meaning.name} from ttag in each file that uses it`,
      start: spans.of(value).start,
    };
  });
}
