import {
  parse as controlWhitespace,
  type Invocation,
  type Node,
  type Program,
} from 'handlebars/dist/cjs/handlebars/compiler/base.js';
import { namedMessage } from '../expression/named-message';
import { inlineScripts } from '../inline-scripts';
import {
  type Argument,
  DYNAMIC,
  emptySyntax,
  INTERPOLATED,
  literal,
  literalWithLineEnds,
  NONE,
  type Parse,
  type Span,
  type Value,
} from '../syntax';
import { concatenate, hasText } from '../values';
import { templateTagsOf } from './template-tags';
import { type IndexOf, parseTree } from './tree';

const HELPER_CALLS = new Set(['MustacheStatement', 'SubExpression', 'BlockStatement']);

export const parseHandlebars: Parse = (source, query) => {
  const { tree, indexOf } = parseTree(source);
  const found = emptySyntax();
  const helpers: Invocation[] = [];

  for (const node of nodesOf(tree)) {
    if (node.type === 'CommentStatement') {
      found.comments.push({ ...spanOf(node, indexOf), text: node.value, block: false });
    } else if (node.type === 'StringLiteral' && query.allStrings) {
      found.strings.push(literal(node.value, indexOf(node.loc.start)));
    } else if (
      'params' in node &&
      HELPER_CALLS.has(node.type) &&
      query.names.has(pathOf(node).at(-1) ?? '')
    ) {
      helpers.push(node);
    }
  }

  if (helpers.some(wrapsText)) controlWhitespace(tree);
  for (const helper of helpers) {
    if (hasTextOnlyByName(helper, indexOf)) {
      found.warnings.push(namedMessage(indexOf(helper.loc.start)));
      continue;
    }
    const args = argumentsOf(helper, indexOf);
    // Without arguments, `{{_}}` is a variable.
    if (args.length === 0) continue;
    const path = pathOf(helper);
    const nameStart = indexOf((helper.path ?? helper).loc.start);
    const { start, end } = spanOf(helper, indexOf);
    const receiver = path.slice(0, -1).join('.') || undefined;
    found.calls.push({ name: path.at(-1) ?? '', nameStart, receiver, start, end, args });
  }
  return {
    ...found,
    embedded: inlineScripts({ source, openers: ['{{'], templateTags: () => templateTagsOf(source, indexOf) }),
  };
};

/** Every node of the tree, level by level. */
function nodesOf(tree: Program): Node[] {
  const nodes = [...tree.body];
  for (const node of nodes) {
    if (!('params' in node)) continue;
    // A partial's name can be a subexpression.
    if (node.name?.type === 'SubExpression') nodes.push(node.name);
    const hash = node.hash?.pairs.map((pair) => pair.value);
    for (const children of [node.params, hash, node.program?.body, node.inverse?.body]) {
      for (const child of children ?? []) nodes.push(child);
    }
  }
  return nodes;
}

/** The names that lead to a helper. Handlebars takes a string in a name's place for that name. */
function pathOf({ path }: Invocation): readonly string[] {
  if (path?.type === 'StringLiteral') return [path.value];
  if (path?.type !== 'PathExpression') return [];
  return path.data && path.parts[0] === 'root' ? path.parts.slice(1) : path.parts;
}

/** `{{#gettext}}Text{{/gettext}}`: a block helper without parameters translates its content. */
function wrapsText(helper: Invocation): boolean {
  return helper.params.length === 0 && (helper.program?.body.length ?? 0) > 0;
}

function hasTextOnlyByName(helper: Invocation, indexOf: IndexOf): boolean {
  if (helper.params.length > 0 || wrapsText(helper)) return false;
  return helper.hash?.pairs.some(({ value }) => hasText(valuesOf(value, indexOf))) ?? false;
}

function argumentsOf(helper: Invocation, indexOf: IndexOf): Argument[] {
  const span = spanOf(helper, indexOf);
  if (wrapsText(helper)) return [{ ...span, values: [bodyOf(helper, span.start)] }];
  // With hash arguments only, there is no telling which is the message.
  if (helper.params.length === 0 && helper.hash) return [{ ...span, values: [DYNAMIC] }];
  return helper.params.map((param) => ({ ...spanOf(param, indexOf), values: valuesOf(param, indexOf) }));
}

function bodyOf(helper: Invocation, start: number): Value {
  const body = helper.program?.body.filter((node) => node.type !== 'CommentStatement') ?? [];
  const texts = body.flatMap((node) => (node.type === 'ContentStatement' ? node.value : []));
  if (texts.length === body.length) return literalWithLineEnds(texts.join(''), start);
  return texts.length > 0 ? INTERPOLATED : DYNAMIC;
}

/** Handlebars has no operators. Ember's `(if test "a" "b")` and `(concat "a" "b")` stand in for them. */
function valuesOf(node: Node, indexOf: IndexOf): readonly Value[] {
  if (node.type === 'StringLiteral') return [literalWithLineEnds(node.value, indexOf(node.loc.start))];
  if (node.type === 'NullLiteral' || node.type === 'UndefinedLiteral') return [NONE];
  if (node.type !== 'SubExpression' || node.params.length < 2) return [DYNAMIC];

  const helper = pathOf(node).join('.');
  const params = node.params.map((param) => valuesOf(param, indexOf));
  if (helper === 'if' || helper === 'unless') return params.slice(1).flat();
  return helper === 'concat' ? params.reduce(concatenate) : [DYNAMIC];
}

function spanOf({ loc }: Node, indexOf: IndexOf): Span {
  return { start: indexOf(loc.start), end: indexOf(loc.end) };
}
