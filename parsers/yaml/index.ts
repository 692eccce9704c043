import { isAlias, isScalar, isSeq, type Pair, type Scalar } from 'yaml';
import { type Callee, calleeOf, callOf } from '../json/keys';
import { emptySyntax, type Parse, type Query, type Syntax } from '../syntax';
import { readStream } from './documents';
import { type Outline, outlineOf, spanOf } from './pairs';
import { type Loaded, load } from './scalars';
import { commentOutMaskedTags, isMaskedTag } from './template-tags';

interface ParseState extends Outline {
  readonly query: Query;
  readonly syntax: Syntax;
  /** The keywords under which each node has been read. */
  readonly seen: Map<unknown, Set<string>>;
  readonly loaded: Map<Scalar, Loaded>;
}

/** Reads the strings under the keys that the keywords name. */
export const parseYaml: Parse = (source, query) => {
  const { documents, comments } = readStream(commentOutMaskedTags(source));
  const syntax = { ...emptySyntax(), comments: comments.filter(({ text }) => !isMaskedTag(text)) };
  for (const { contents } of documents) {
    const state: ParseState = { ...outlineOf(contents), query, syntax, seen: new Map(), loaded: new Map() };
    for (const pair of state.pairs) readPair(pair, state);
  }
  return syntax;
};

function readPair({ key, value }: Pair, state: ParseState): void {
  const callee = calleeOfKey(key, state);
  if (!callee) return;
  const keyStart = spanOf(key).start;
  const target = state.resolve(value);
  if (!isSeq(target)) readValue(value, callee, keyStart, keyStart, state);
  else if (isNew(target, callee, state)) {
    for (const [index, item] of target.items.entries()) {
      const { start } = spanOf(item);
      readValue(item, callee, index === 0 && !isAlias(value) ? keyStart : start, start, state);
    }
  }
}

/** The symbol `:name` answers to `name` too. */
function calleeOfKey(key: unknown, state: ParseState): Callee | undefined {
  const { query } = state;
  const scalar = loadOnce(key, state);
  if (!scalar) return undefined;
  const asSymbol = scalar.type === 'symbol' ? calleeOf(`:${scalar.text}`, query) : undefined;
  return asSymbol ?? calleeOf(scalar.text, query);
}

function readValue(node: unknown, callee: Callee, start: number, nameStart: number, state: ParseState): void {
  const { type, text } = loadOnce(node, state) ?? { text: '' };
  if (type !== 'string' || text === '' || !isNew(state.resolve(node), callee, state)) return;
  state.syntax.calls.push(callOf(callee, { text, ...spanOf(node) }, start, nameStart));
}

function loadOnce(node: unknown, { resolve, loaded }: ParseState): Loaded | undefined {
  const scalar = resolve(node);
  if (!isScalar(scalar)) return undefined;
  const known = loaded.get(scalar) ?? load(scalar);
  if (scalar.anchor) loaded.set(scalar, known);
  return known;
}

/** An anchored node is read once for each keyword, however many aliases repeat it. */
function isNew(node: unknown, { receiver, name }: Callee, { seen }: ParseState): boolean {
  const keywords = seen.get(node) ?? new Set();
  const keyword = `${receiver}.${name}`;
  if (keywords.has(keyword)) return false;
  seen.set(node, keywords.add(keyword));
  return true;
}
