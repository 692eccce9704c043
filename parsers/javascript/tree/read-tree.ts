import type * as Swc from '@swc/core';
import { type Comment, emptySyntax, type Span, type Syntax } from '../../syntax';
import { commentAt } from '../comment';
import type { Script } from '../script';
import { type Application, callOf } from './call-of';
import { parseTree } from './parse-tree';
import { quoted } from './values-of';
import { type TreeNode, walk } from './walk';

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\/|^#!.*/g;

/** Reads a script from SWC's tree of all of it. */
export function readTree({ source, query, typed, filters, renames = new Map() }: Script): Syntax {
  const syntax = emptySyntax();
  const tree = parseTree(source, typed);
  const { spans } = tree;
  const applications = new Set<Application>();
  const filterCalls = new Set<TreeNode>();
  const attributeValues = new Set<unknown>();
  const texts: Span[] = [];

  walk(tree, (node) => {
    if (node.type === 'CallExpression' || node.type === 'TaggedTemplateExpression') {
      if (!filterCalls.has(node)) applications.add(node);
    } else if (filters && node.type === 'BinaryExpression' && node.operator === '|') {
      applications.add(node);
      filterCalls.add(node.right);
    } else if (node.type === 'ImportSpecifier' || node.type === 'KeyValuePatternProperty') {
      const [local, name] = renamedBy(node);
      if (local && name && query.names.has(name)) renames.set(local, name);
    } else if (node.type === 'JSXAttribute') attributeValues.add(node.value);
    else if (isText(node)) texts.push(spans.of(node));

    if (query.allStrings && isPlainString(node) && !attributeValues.has(node)) {
      syntax.strings.push(quoted(node, spans));
    }
  });

  for (const application of applications) {
    const call = callOf(application, { names: query.names, renames, spans });
    if (call) syntax.calls.push(call);
  }
  return { ...syntax, comments: commentsBetween(texts, source) };
}

function isText({ type }: TreeNode): boolean {
  return (
    type === 'StringLiteral' || type === 'TemplateElement' || type === 'RegExpLiteral' || type === 'JSXText'
  );
}

function isPlainString(node: TreeNode): node is Swc.StringLiteral | Swc.TemplateLiteral {
  return node.type === 'StringLiteral' || (node.type === 'TemplateLiteral' && node.quasis.length === 1);
}

/** The local and the original name in `import { a as b }` or a pattern's `{ a: b }`. */
function renamedBy(node: Swc.NamedImportSpecifier | Swc.KeyValuePatternProperty): [string, string] | [] {
  if (node.type === 'ImportSpecifier') return node.imported ? [node.local.value, node.imported.value] : [];
  const { key, value } = node;
  const local = value.type === 'AssignmentPattern' ? value.left : value;
  const isNamed = key.type === 'Identifier' || key.type === 'StringLiteral';
  return isNamed && local.type === 'Identifier' ? [local.value, key.value] : [];
}

/** SWC returns no comments. Outside the texts that it found, two slashes can be nothing else. */
function commentsBetween(texts: Span[], source: string): Comment[] {
  const comments: Comment[] = [];
  let from = 0;
  texts.sort((a, b) => a.start - b.start).push({ start: source.length, end: source.length });
  for (const text of texts) {
    for (const { 0: comment, index } of source.slice(from, text.start).matchAll(COMMENT)) {
      if (comment[0] === '/') comments.push(commentAt(source, from + index, from + index + comment.length));
    }
    from = Math.max(from, text.end);
  }
  return comments;
}
