/** Reads a program twice, with Ruby's own parser and with ours, into outlines that can be compared. */
import { loadPrism } from '@ruby/prism';
import { parseRuby } from '../../../parsers/ruby';

const parse = await loadPrism();

/** Stands for any value that is not a literal. */
const RUN_TIME = null;
const NOT_POSITIONAL = ['KeywordHashNode', 'BlockArgumentNode'];
const TIDYING = {
  freeze: (text) => text,
  html_safe: (text) => text,
  chomp: (text) => text.replace(/\r?\n$|\r$/, ''),
};

const is = (node, ...types) => types.includes(node?.constructor.name);
const byStart = (a, b) => a.start - b.start;

export function ourOutline(source, names, parser = parseRuby) {
  const { calls, comments, strings } = parser(source, { names: new Set(names), allStrings: true });
  const texts = ({ values }) => values.map((value) => (value.kind === 'literal' ? value.text : RUN_TIME));
  return outline(
    calls.map(({ name, nameStart, args }) => ({ name, start: nameStart, args: args.map(texts) })),
    comments.map(({ start }) => start),
    strings.map(({ text }) => text.toWellFormed()),
  );
}

/** Undefined if the program is not valid Ruby. */
export function prismOutline(source, names) {
  const bytes = Buffer.from(source);
  const { value: program, comments, errors } = parse(bytes, { partial_script: true });
  if (errors.length > 0) return undefined;

  const isAscii = bytes.length === source.length;
  const indexOf = ({ startOffset }) =>
    isAscii ? startOffset : bytes.toString('utf8', 0, startOffset).length;
  const calls = descendants(program)
    .filter((node) => is(node, 'CallNode') && names.includes(node.name))
    .map((node) => ({ node, receiver: node.receiver ? valuesOf(node.receiver) : [RUN_TIME] }))
    .filter(({ node, receiver }) => node.openingLoc || node.arguments_ || isString(node.receiver, receiver))
    .map(({ node, receiver }) => ({
      name: node.name,
      start: indexOf(node.messageLoc),
      args: [...(isString(node.receiver, receiver) ? [receiver] : []), ...argumentsOf(node).map(valuesOf)],
    }));
  return outline(
    calls,
    comments.map(({ location }) => indexOf(location)),
    stringsIn(program),
  );
}

/** Of an argument only the literals count, and of a call only the arguments up to the last that has one. */
function outline(calls, comments, strings) {
  const withLiterals = (call) => {
    const args = call.args.map((values) => values.filter((value) => value !== RUN_TIME));
    return { ...call, args: args.slice(0, args.findLastIndex((values) => values.length > 0) + 1) };
  };
  return {
    calls: calls.map(withLiterals).sort(byStart),
    comments: comments.sort((a, b) => a - b),
    // Prism's decoder drops a leading byte-order mark.
    strings: strings.map((text) => text.replace(/^\ufeff/, '')).sort(),
  };
}

function descendants(node) {
  return [node, ...node.compactChildNodes().flatMap(descendants)];
}

function isString(node, values) {
  return is(node, 'InterpolatedStringNode') || values.some((value) => value !== RUN_TIME);
}

function argumentsOf(call) {
  const positional = (call.arguments_?.arguments_ ?? []).filter((node) => !is(node, ...NOT_POSITIONAL));
  return positional.flatMap((node, index) => {
    if (is(node, 'SplatNode') && is(node.expression, 'ArrayNode')) return node.expression.elements;
    const isPairOfForms = is(node, 'ArrayNode') && node.elements.length === 2;
    return isPairOfForms && index === positional.length - 2 ? node.elements : node;
  });
}

function valuesOf(node) {
  switch (node?.constructor.name) {
    case 'StringNode':
      return [textOf(node)];
    case 'InterpolatedStringNode':
      return node.parts.map(valuesOf).reduce(sum, ['']);
    case 'ParenthesesNode':
      return valuesOf(node.body);
    case 'StatementsNode':
      return valuesOf(node.body.at(-1));
    case 'IfNode':
    case 'UnlessNode':
      return [node.statements, node.subsequent ?? node.elseClause].flatMap(valuesOf);
    case 'CaseNode':
      return [...node.conditions, node.elseClause].flatMap(valuesOf);
    case 'WhenNode':
    case 'ElseNode':
    case 'BeginNode':
      return valuesOf(node.statements);
    case 'OrNode':
      return [node.left, node.right].flatMap(valuesOf);
    case 'AndNode':
      return valuesOf(node.right);
    case 'LocalVariableWriteNode':
      return valuesOf(node.value);
    case 'CallNode':
      return resultsOf(node);
    default:
      return [RUN_TIME];
  }
}

function resultsOf({ name, receiver, arguments_ }) {
  if (name === '+' || name === '<<') return sum(valuesOf(receiver), valuesOf(arguments_.arguments_[0]));
  if (!Object.hasOwn(TIDYING, name) || arguments_) return [RUN_TIME];
  return valuesOf(receiver).map((text) => text && TIDYING[name](text));
}

function sum(left, right) {
  return left.flatMap((a) => right.map((b) => (a === RUN_TIME || b === RUN_TIME ? RUN_TIME : a + b)));
}

/** Prism hands over a string that is not UTF-8 as one character for each byte. */
function textOf({ unescaped: { value, encoding, validEncoding } }) {
  return encoding === 'ascii-8bit' || !validEncoding ? Buffer.from(value, 'latin1').toString() : value;
}

/** Each whole literal, and not the pieces of one that interpolates. */
function stringsIn(node) {
  if (is(node, 'StringNode')) return [textOf(node)];
  const isQuoted = (part) => is(part, 'StringNode', 'InterpolatedStringNode') && part.openingLoc;
  const isSideBySide = is(node, 'InterpolatedStringNode') && node.parts.some(isQuoted);
  if (!node.parts || isSideBySide) return node.compactChildNodes().flatMap(stringsIn);

  const code = node.parts.filter((part) => !is(part, 'StringNode'));
  const isWhole = code.length === 0 && is(node, 'InterpolatedStringNode');
  return isWhole ? valuesOf(node) : code.flatMap(stringsIn);
}
