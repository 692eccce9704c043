import type * as Swc from '@swc/core';
import { countBefore } from '../../line-index';
import type { Span } from '../../syntax';

const BEYOND_ASCII = /[^\0-\x7f]/gu;

/** Turns a tree's spans, which count from 1, into indexes into the source. SWC counts UTF-8 bytes. */
export class Spans {
  /** After each wide character: the bytes so far, and how many more they are than the indexes. */
  readonly #marks: { bytes: number; surplus: number }[] = [];

  constructor(
    readonly source: string,
    unit: 'bytes' | 'indexes',
  ) {
    if (unit === 'indexes') return;
    let surplus = 0;
    for (const { 0: character, index } of source.matchAll(BEYOND_ASCII)) {
      surplus += Buffer.byteLength(character) - character.length;
      this.#marks.push({ bytes: index + character.length + surplus, surplus });
    }
  }

  of(node: object): Span {
    const { span } = node as Swc.HasSpan;
    return { start: this.#index(span.start - 1), end: this.#index(span.end - 1) };
  }

  #index(bytes: number): number {
    const passed = countBefore(this.#marks, (mark) => mark.bytes <= bytes);
    return bytes - (passed === 0 ? 0 : (this.#marks[passed - 1]?.surplus ?? 0));
  }
}
