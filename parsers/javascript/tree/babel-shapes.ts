import type * as Swc from '@swc/core';

type Node = Record<string, unknown>;

/** SWC's names for the nodes that extraction looks at, where Babel's differ. */
const TYPES: Readonly<Record<string, string>> = {
  DirectiveLiteral: 'StringLiteral',
  JSXIdentifier: 'Identifier',
  LogicalExpression: 'BinaryExpression',
  OptionalCallExpression: 'CallExpression',
  OptionalMemberExpression: 'MemberExpression',
  ParenthesizedExpression: 'ParenthesisExpression',
  TSAsExpression: 'TsAsExpression',
  TSEnumDeclaration: 'TsEnumDeclaration',
  TSInstantiationExpression: 'TsInstantiation',
  TSModuleBlock: 'TsModuleBlock',
  TSNonNullExpression: 'TsNonNullExpression',
  TSParameterProperty: 'TsParameterProperty',
  TSSatisfiesExpression: 'TsSatisfiesExpression',
  TSTypeAssertion: 'TsTypeAssertion',
  TypeCastExpression: 'TsAsExpression',
};

/** Changes Babel's tree in place, as far as the readers of SWC's tree can tell. */
export function inSwcShape(program: object): Swc.Program {
  const pending = [program as Node];
  for (let node = pending.pop(); node; node = pending.pop()) {
    node.loc = node.extra = undefined;
    for (const child of Object.values(node).flat()) {
      if (typeof child === 'object' && child !== null) pending.push(child as Node);
    }
    if (typeof node.type !== 'string') continue;
    node.type = TYPES[node.type] ?? node.type;
    node.span = { start: Number(node.start) + 1, end: Number(node.end) + 1 };
    Object.assign(node, changesTo(node));
  }
  return program as Swc.Program;
}

function changesTo(node: Node): Node {
  switch (node.type) {
    case 'Identifier':
      return { value: node.name };
    case 'JSXElement':
      return { opening: node.openingElement, openingElement: undefined };
    case 'PrivateName':
      return { value: (node.id as Node).name };
    case 'CallExpression':
      return { arguments: (node.arguments as Node[]).map(listItem) };
    case 'ArrayExpression':
      return { elements: (node.elements as (Node | null)[]).map((item) => item && listItem(item)) };
    case 'TaggedTemplateExpression':
      return { template: node.quasi, quasi: undefined };
    case 'MemberExpression':
      return node.computed ? { property: { type: 'Computed', expression: node.property } } : {};
    case 'ObjectPattern':
      return { properties: (node.properties as Node[]).map(patternProperty) };
    case 'ImportSpecifier':
      return (node.imported as Node).start === (node.local as Node).start ? { imported: undefined } : {};
    case 'TsParameterProperty':
      return { param: node.parameter, parameter: undefined };
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return { identifier: node.id, id: undefined };
    case 'ExportNamedDeclaration':
      return node.declaration ? { type: 'ExportDeclaration' } : {};
    default:
      return {};
  }
}

function listItem(item: Node): Node {
  return item.type === 'SpreadElement' ? { spread: true, expression: item.argument } : { expression: item };
}

function patternProperty(property: Node): Node {
  const { type, key, value, computed, shorthand } = property;
  if (type !== 'ObjectProperty' || shorthand) return shorthand ? (value as Node) : property;
  return {
    type: 'KeyValuePatternProperty',
    key: computed ? { type: 'Computed', expression: key } : key,
    value,
  };
}
