import { XmlComment, XmlElement } from '@rgrove/parse-xml';
import { embed } from '../embed';
import { MAX_DEPTH, tooDeep } from '../source-error';
import { emptySyntax, type Parse, type Syntax } from '../syntax';
import { FORMATS } from './formats';
import { type GladeDocument, readMessage } from './message';
import { findTemplate } from './template';
import { readXml } from './xml';

/** Reads GtkBuilder and Glade files. They hold no code, so the query changes nothing. */
export const parseGlade: Parse = (source) => {
  const syntax = emptySyntax();
  addDocument(source, 0, syntax);
  return syntax;
};

/** GTK allows blanks before `<?xml`, and a template in a CDATA section mostly has some. XML does not. */
function addDocument(text: string, start: number, host: Syntax): void {
  const xml = text.trimStart();
  embed(host, start + text.length - xml.length, () => {
    const syntax = emptySyntax();
    const { root } = readXml(xml);
    if (root) readChildren(root, 1, { root, format: FORMATS.get(root.name), syntax });
    return syntax;
  });
}

function readChildren(parent: XmlElement, depth: number, document: GladeDocument): void {
  const { syntax } = document;
  let commentsAbove: string[] = [];
  for (const node of parent.children) {
    if (node instanceof XmlComment) {
      const { content: text, start, end } = node;
      // A note travels with its element; as a comment too, it would be attached twice.
      if (text.includes('potsmith-ignore')) syntax.comments.push({ text, block: false, start, end });
      else commentsAbove.push(text);
    } else if (node instanceof XmlElement) {
      if (depth >= MAX_DEPTH) throw tooDeep(node.start);
      readMessage(node, commentsAbove, document);
      const template = findTemplate(node, syntax.warnings);
      if (template) addDocument(template.text, template.start, syntax);
      readChildren(node, depth + 1, document);
      commentsAbove = [];
    }
  }
}
