import type * as Swc from '@swc/core';
import { tooDeep } from '../../source-error';
import { type Comment, emptySyntax, type Literal, type Span, type Syntax } from '../../syntax';
import { commentAt } from '../comment';
import { isWithin } from '../is-within';
import type { Site } from '../runtime';
import { runtimesIn } from '../runtimes';
import type { Script } from '../script';
import { unreadIn } from '../unread';
import { exportNamesIn } from '../webpack';
import { type Application, callOf } from './call-of';
import { Declarations } from './declarations';
import { parseTree } from './parse-tree';
import type { Spans } from './spans';
import { quoted } from './values-of';
import { type TreeNode, walk } from './walk';

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\/|^#!.*/g;

/** Reads a script from SWC's tree of all of it. */
export function readTree(
  script: Script,
  tree = parseTree(script.source, script.typed, true, script.query.isRetry),
): Syntax {
  const { source, query, filters, onFreeName, renames = new Map() } = script;
  const { spans } = tree;
  const strings: Literal[] = [];
  const readers = runtimesIn(script).map((runtime) => runtime.reader(script, renames));
  const declarations = new Declarations(query, script.renames !== undefined);
  const applications: Site[] = [];
  const filterCalls = new Set<TreeNode>();
  const attributeValues = new Set<unknown>();
  const texts: Span[] = [];

  walk(tree, declarations.top, (node, scope) => {
    if (node.type === 'CallExpression' || node.type === 'TaggedTemplateExpression') {
      if (!filterCalls.has(node)) applications.push({ node, scope });
    } else if (filters && node.type === 'BinaryExpression' && node.operator === '|') {
      applications.push({ node, scope });
      filterCalls.add(node.right);
    } else if (node.type === 'JSXAttribute') attributeValues.add(node.value);
    else if (isText(node)) texts.push(spans.of(node));

    if (query.allStrings && isPlainString(node) && !attributeValues.has(node)) {
      strings.push(quoted(node, spans));
    }
    for (const reader of readers) reader.enter(node, scope);
    return declarations.enter(node, scope);
  });
  declarations.finish(renames);

  const comments = commentsBetween(texts, source);
  const isCode = (at: number) => !isWithin(texts, at) && !isWithin(comments, at);
  const syntax = { ...emptySyntax(), strings, comments, warnings: unreadIn(source, query, isCode) };
  const exportNames = exportNamesIn(comments, query);
  const shared = { names: query.names, renames, exportNames, spans, onFreeName, known: new Map(), hops: 0 };
  // Inner calls go first, so that each link of a chain finds the value of the last one known.
  let sites: readonly Site[] = applications.reverse();
  for (const reader of readers) sites = reader.take(sites, tree, syntax, shared);
  for (const { node, scope } of sites) {
    const call = withinStack(node, spans, () => callOf(node, { ...shared, scope }));
    if (call) syntax.calls.push(call);
  }
  syntax.calls.reverse();
  return syntax;
}

/** An argument's values are found by recursion, which a chain of some thousand links is too much for. */
function withinStack<T>(node: Application, spans: Spans, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(spans.of(node).start) : error;
  }
}

function isText({ type }: TreeNode): boolean {
  return (
    type === 'StringLiteral' || type === 'TemplateElement' || type === 'RegExpLiteral' || type === 'JSXText'
  );
}

function isPlainString(node: TreeNode): node is Swc.StringLiteral | Swc.TemplateLiteral {
  return node.type === 'StringLiteral' || (node.type === 'TemplateLiteral' && node.quasis.length === 1);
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
