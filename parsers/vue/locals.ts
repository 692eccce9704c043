import { countBefore } from '../line-index';
import type { Span } from '../syntax';
import { codeOf, parsed } from './compiler-parts';
import { type Child, ELEMENT, spanOf } from './nodes';
import { LOOP_WORD, type TemplateCode, wordsIn } from './parts';

/** Makes a test of whether a loop or a slot may declare a name at a place: anywhere in its element. */
export function templateLocals(source: string): (name: string, at: number) => boolean {
  /** For each name, the outermost elements that declare it, in source order. */
  const reaches = new Map<string, Span[]>();
  function visit(node: Child): void {
    if (node.type !== ELEMENT) return;
    const span = spanOf(node);
    for (const name of node.props.flatMap((prop) => codeOf(prop, node.tag)).flatMap(declaredBy)) {
      const spans = reaches.get(name) ?? [];
      if ((spans.at(-1)?.end ?? 0) <= span.start) spans.push(span);
      reaches.set(name, spans);
    }
    node.children.forEach(visit);
  }
  parsed(source).descriptor.template?.ast?.children.forEach(visit);

  return (name, at) => {
    const spans = reaches.get(name) ?? [];
    return at < (spans[countBefore(spans, ({ start }) => start <= at) - 1]?.end ?? 0);
  };
}

/** Every word of the pattern, which errs on the safe side for its keys and defaults. */
function declaredBy({ form, text }: TemplateCode): string[] {
  if (form === 'loop') return wordsIn(text.slice(0, LOOP_WORD.exec(text)?.index));
  return form === 'parameters' ? wordsIn(text) : [];
}
