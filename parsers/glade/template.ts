import { XmlCdata, type XmlElement } from '@rgrove/parse-xml';
import type { SyntaxWarning } from '../syntax';
import { ownText } from './xml';

export interface Template {
  readonly text: string;
  readonly start: number;
}

/**
 * A list item factory of GTK 4 has a whole GtkBuilder document as the text of its `bytes` property.
 * Only one that is a single CDATA section is read: its lines are the file's, and it cannot hold another.
 */
export function findTemplate(element: XmlElement, warnings: SyntaxWarning[]): Template | undefined {
  if (element.name !== 'property' || element.attributes.name !== 'bytes') return undefined;
  const text = ownText(element).trim();
  if (!text.startsWith('<') || !text.includes('translatable')) return undefined;

  const section = element.children.find((child) => child instanceof XmlCdata);
  if (section?.text.trim() === text) return { text: section.text, start: section.start + '<![CDATA['.length };
  warnings.push({
    code: 'unread-template',
    message: 'this template is not one CDATA section, so its messages are not extracted',
    remedy: 'move it to a file of its own',
    start: element.start,
  });
  return undefined;
}
