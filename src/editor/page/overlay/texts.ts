import { MARK, nameIn } from '../../../catalog/marks';

export interface MarkedText {
  readonly name: string;
  readonly text: string;
  readonly element: Element;
}

export const ATTRIBUTES = ['placeholder', 'title', 'alt', 'aria-label', 'value', 'label'];

/** The marked texts below a node, in the page's order. Open shadow trees count, and scripts do not. */
export function markedIn(node: Node): MarkedText[] {
  if (node instanceof Text) return node.parentElement ? marksOf(node.data, node.parentElement) : [];
  if (!(node instanceof Element)) return [...node.childNodes].flatMap(markedIn);
  if (node.matches('script, style, noscript')) return [];
  return [
    ...ATTRIBUTES.flatMap((name) => marksOf(node.getAttribute(name) ?? '', node)),
    ...[...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].flatMap(markedIn),
  ];
}

/** A mark ends its text. Where that has markup, the element has all of it. */
function marksOf(content: string, element: Element): MarkedText[] {
  const texts = content.split(MARK);
  const whole =
    texts.length === 2 && element.children.length > 0 && element.textContent?.split(MARK).length === 2;
  return [...content.matchAll(MARK)].map(([mark], at) => ({
    name: nameIn(mark),
    text: (whole ? element.textContent?.replace(MARK, '') : texts[at])?.trim() || '…',
    element,
  }));
}
