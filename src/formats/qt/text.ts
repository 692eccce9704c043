/** The characters of a source text or translation. */
import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { childrenOf } from '../xml/document';
import { element } from '../xml/write';

/** The text has shorter variants, each after `VARIANT`, which is what lconvert puts there. */
export const HAS_VARIANTS = 'qt-length-variants';
const VARIANT = '\u2762';

const NAMED: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};
const SPECIAL = /[&<>"'\u0085]|(?![\t\n ])\p{Z}|[^\t\n -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function hasVariants({ attributes }: XmlElement): boolean {
  return attributes.variants === 'yes';
}

export function readText(holder: XmlElement | undefined): string {
  if (holder && hasVariants(holder)) return childrenOf(holder, 'lengthvariant').map(readText).join(VARIANT);
  const textOf = (node: unknown) => {
    if (!(node instanceof XmlElement)) return node instanceof XmlText ? node.text : '';
    const code = node.name === 'byte' && Number(node.attributes.value?.replace(/^x/, '0x'));
    return code ? String.fromCharCode(code) : node.text;
  };
  return (holder?.children ?? []).map(textOf).join('');
}

/** As lupdate writes it, so that its next run changes nothing. */
export function writeText(text: string): string {
  return text.replace(SPECIAL, (one) => {
    const value = `x${one.charCodeAt(0).toString(16)}`;
    return NAMED[one] ?? (/[\p{Z}\u0085]/u.test(one) ? `&#${value};` : element('byte', { value }));
  });
}

/** The content of a `<translation>` or `<numerusform>`, and its attribute `variants`. */
export function writeForm(text: string, flags: readonly string[]): { variants?: 'yes'; content: string } {
  if (!flags.includes(HAS_VARIANTS) || !text.includes(VARIANT)) return { content: writeText(text) };
  const variants = text.split(VARIANT).map((one) => element('lengthvariant', {}, writeText(one)));
  return { variants: 'yes', content: variants.join('') };
}
