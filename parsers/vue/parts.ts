import type { Comment, Span } from '../syntax';
import type { Attribute, Element } from './nodes';

/** How a template's code is written: `v-on` holds statements, `v-slot` parameters, `v-for` a loop. */
export type CodeForm = 'expression' | 'statements' | 'parameters' | 'loop';

/** Code in a template. `text` has its entities decoded, so it may be shorter than the span. */
export interface TemplateCode extends Span {
  readonly form: CodeForm;
  readonly text: string;
}

export interface Block extends Span {
  readonly tag: 'script' | 'template';
  readonly lang: string | undefined;
  readonly setup: boolean;
}

/** A `<translate>` or `v-translate` element. The span is its opening tag. */
export interface Translated extends Span {
  readonly element: Element;
  /** Whether it is, or is inside, an element that keeps its whitespace. */
  readonly verbatim: boolean;
  /** Its plain attributes, and the code of its bound ones. */
  readonly attributes: ReadonlyMap<string, Attribute | TemplateCode>;
}

/** The pieces of a single-file component that can hold a message. */
export interface Parts {
  /** The scripts, and a template in a language other than HTML. */
  readonly blocks: Block[];
  readonly code: TemplateCode[];
  readonly comments: Comment[];
  readonly translated: Translated[];
  /** The styles that are not blank. */
  readonly styles: Span[];
  /** Whether one of those is scoped. */
  scoped: boolean;
}

export function emptyParts(): Parts {
  return { blocks: [], code: [], comments: [], translated: [], styles: [], scoped: false };
}

/** What parts a loop's names from its list. */
export const LOOP_WORD = /\s(?:in|of)\s/;

export function formOf(directive: string): CodeForm {
  if (directive === 'on') return 'statements';
  if (directive === 'slot') return 'parameters';
  // The guard hides a loop from Vue's parser as `v-For`.
  return directive === 'for' || directive === 'For' ? 'loop' : 'expression';
}

/** Vue 2's plain attributes that hold a scoped slot's parameters. */
export function isSlotScope(attribute: string, tag: string): boolean {
  return attribute === 'slot-scope' || (attribute === 'scope' && tag === 'template');
}

/** Without a parenthesis, a template's backtick or a filter's bar, code calls nothing. */
export function mayApply(code: string): boolean {
  return /[(`|]/.test(code);
}

/** All that may be a name in some code, and the words of its strings. */
export function wordsIn(code: string): string[] {
  return code.match(/[\p{ID_Continue}$]+/gu) ?? [];
}
