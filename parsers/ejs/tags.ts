import ejs from 'ejs';
import { SourceError } from '../source-error';
import type { Query, Span } from '../syntax';

export interface Tag extends Span {
  readonly kind: 'scriptlet' | 'output' | 'comment';
  readonly code: string;
  readonly codeStart: number;
}

/** The package's types leave out the method that splits a template at its delimiters. */
type Template = ejs.Template & { parseTemplateText(): string[] };

const DEFAULT_DELIMITERS = { open: '<', mark: '%', close: '>' };

/** The tags of a template as the ejs package splits it. Text and `<%%` literals are left out. */
export function tagsOf(source: string, delimiters: Query['ejsDelimiters']): Tag[] {
  const { open, mark, close } = delimiters ?? DEFAULT_DELIMITERS;
  const options = { openDelimiter: open, delimiter: mark, closeDelimiter: close };
  const pieces = (new ejs.Template(source, options) as Template).parseTemplateText();
  const kinds = new Map<string, Tag['kind']>([
    [open + mark, 'scriptlet'],
    [`${open + mark}_`, 'scriptlet'],
    [`${open + mark}=`, 'output'],
    [`${open + mark}-`, 'output'],
    [`${open + mark}#`, 'comment'],
  ]);
  const closers = new Set([mark + close, `-${mark + close}`, `_${mark + close}`]);

  const tags: Tag[] = [];
  let start = 0;
  pieces.forEach((piece, index) => {
    const kind = kinds.get(piece);
    if (kind) {
      // As in EJS, the very next delimiter must close the tag, even inside a string or a comment.
      const [code = '', closer = ''] = pieces.slice(index + 1, index + 3);
      if (!closers.has(closer)) throw new SourceError(`this "${piece}" has no "${mark + close}"`, start);
      const codeStart = start + piece.length;
      tags.push({ kind, code, codeStart, start, end: codeStart + code.length + closer.length });
    }
    start += piece.length;
  });
  return tags;
}
