/** Writes each `{…}` as JavaScript. A block becomes a function, whose parameters are the names it declares. */

import { codeEnd, tokensOf } from '../codegen/code';
import { matchAt } from '../ruby/characters';
import { SourceError } from '../source-error';
import type { Span } from '../syntax';
import type { Component } from './component';
import { enter, leaveBlock } from './scopes';

/** A tag's code, after the word that says what it is. */
interface Head extends Span {
  readonly tokens: readonly Span[];
}

const KIND = /\s*(?:(:else\s+if\b|[#:@][a-z]*|\/(?![/*]))|(?=(const|let)\s+[\p{ID_Start}$_[{]))/uy;
const EVALUATED = /^(?:|@html|@render|@attach|@debug)$/;

/** Reads the tag whose brace is at `start`, and returns the index after it. */
export function readTag(component: Component, start: number): number {
  const { source, program } = component;
  const [lead = '', marked, declarer] = matchAt(KIND, source, start + 1) ?? [];
  const kind = marked?.replace(/\s+/, ' ') ?? declarer ?? '';
  const from = start + 1 + lead.length;
  const head = { start: from, ...tokensOf(source, from, '}') };

  if (EVALUATED.test(kind)) program.evaluate(head);
  else if (declarer || kind === '@const')
    program
      .write(declarer ? ';' : ';const ')
      .copy(head)
      .write('\n;');
  else if (kind === '/') closeBlock(component, head, start);
  else {
    const frame = kind.startsWith(':') ? leaveBlock(component, start) : { name: kind, start };
    openBranch(component, kind, head, start);
    enter(component, frame);
  }
  component.templateTags.push({ start, end: head.end + 1, prints: EVALUATED.test(kind) });
  return head.end + 1;
}

/** Reads a `{…}` in a value or a `<textarea>`. No block can end there, so a slash starts a regular expression. */
export function readExpression({ source, program, templateTags }: Component, start: number): number {
  const end = codeEnd({ source }, start + 1, '}');
  program.evaluate({ start: start + 1, end });
  templateTags.push({ start, end: end + 1, prints: true });
  return end + 1;
}

function closeBlock(component: Component, head: Head, start: number): void {
  const { name } = leaveBlock(component, start);
  if (name !== `#${component.source.slice(head.start, head.end).trim()}`)
    throw new SourceError(`expected {/${name.slice(1)}}`, start);
}

function openBranch(component: Component, kind: string, head: Head, start: number): void {
  const { program } = component;
  if (/^(?:#if|#key|:else if|:else)$/.test(kind)) program.evaluate(head).write('{');
  else if (kind === ':then' || kind === ':catch') declare(component, head);
  else if (kind === '#snippet') program.write(';async function ').copy(head).write('\n{');
  else if (kind === '#each') openEach(component, head);
  else if (kind === '#await') openAwait(component, head);
  else throw new SourceError(`Svelte has no tag {${kind}}`, start);
}

/** `list as item, index (key)`, or `list, index`. Any `as` before the last is TypeScript's. */
function openEach(component: Component, head: Head): void {
  const { source, program } = component;
  const divider = wordsOf(source, head, /^as$/).at(-1) ?? wordsOf(source, head, /^,$/)[0];
  const last = head.tokens.at(-1);
  const key = divider && last && source[last.start] === '(' ? last : undefined;
  program.evaluate({ start: head.start, end: divider?.start ?? head.end });
  declare(component, { start: divider?.end ?? head.end, end: key?.start ?? head.end });
  if (key) program.evaluate(key);
}

/** `promise`, `promise then value` or `promise catch error`. */
function openAwait(component: Component, head: Head): void {
  const [divider] = wordsOf(component.source, head, /^(?:then|catch)$/);
  component.program.evaluate({ start: head.start, end: divider?.start ?? head.end });
  declare(component, { start: divider?.end ?? head.end, end: head.end });
}

function declare({ program }: Component, names: Span): void {
  program.write(';async (', names.start).copy(names).write('\n) => {');
}

/** The outermost tokens that match and can part two things: neither the first, nor a property's name. */
function wordsOf(source: string, { tokens }: Head, word: RegExp): Span[] {
  const textOf = (token: Span | undefined) => (token ? source.slice(token.start, token.end) : '.');
  return tokens.filter((token, index) => word.test(textOf(token)) && textOf(tokens[index - 1]) !== '.');
}
