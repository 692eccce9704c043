/** On a component's tag, the value of `:name` is PHP. Livewire and Flux compile their tags in the same way. */
import { matchAt } from '../ruby/characters';
import type { Span } from '../syntax';

export const COMPONENT_OPENER = /<\s{0,20}(?:x[-:]|livewire:|flux:)[\w:.-]*/;

/** A comment that was blanked out counts as a blank, too. */
const ATTRIBUTE = /\s+(?:\{\{[^{}]*\}\}|([\w:.@$-]+)(?:=("[^"]*"|'[^']*'|[^\s"'=<>]+))?)/y;
/** Two colons leave the attribute to Alpine. */
const BOUND = /^(?::(?!:)|bind:)/;

/** The code of each bound attribute from `from` on. `parenthesesEnd` passes those of `@class(…)` and the like. */
export function boundValues(
  text: string,
  from: number,
  parenthesesEnd: (open: number) => number | undefined,
): Span[] {
  const values: Span[] = [];
  for (let match = matchAt(ATTRIBUTE, text, from); match; ) {
    const [whole, name = '', value] = match;
    const end = match.index + whole.length;
    if (value && BOUND.test(name)) {
      const quote = /^["']/.test(value) ? 1 : 0;
      values.push({ start: end - value.length + quote, end: end - quote });
    }
    match = matchAt(ATTRIBUTE, text, (text[end] === '(' ? parenthesesEnd(end) : undefined) ?? end);
  }
  return values;
}
