import { GeneratedCode } from '../codegen/generated-code';
import { embed, type Locate } from '../embed';
import { markMaskedText } from '../inline-scripts/template-tags';
import { readCode } from '../pug';
import { htmlOf } from '../pug/html';
import { tokensOfPug } from '../pug/tokens';
import { SourceError } from '../source-error';
import { emptySyntax, type Query, type Span, type Syntax } from '../syntax';
import type { Block } from './parts';

/** Reads a component whose template is HTML. */
type Read = (component: string) => Syntax;

/** Reads a component as its build does: Pug becomes HTML, and then Vue's rules apply. */
export function readWithPug(source: string, block: Block, query: Query, read: Read): Syntax {
  try {
    return readRendered(source, block, query, read);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    // The project's Pug may have plug-ins. A fault in a script is thrown again here.
    const syntax = readWithHtml(source, block, '', () => block.start, read);
    syntax.warnings.push({
      code: 'unread-block',
      message: `this template cannot be parsed, so its messages are not extracted: ${error.message}`,
      remedy: 'mend it, or write it in HTML',
      start: error.start,
    });
    return syntax;
  }
}

function readRendered(source: string, block: Block, query: Query, read: Read): Syntax {
  const variant = block.lang === 'jade' ? 'jade' : 'pug';
  const pug = dedented(source, block);
  const ofPug = emptySyntax();
  let html = new GeneratedCode('');
  embed(ofPug, pug.locate, () => {
    const tokens = tokensOfPug(pug.text, variant);
    html = htmlOf(pug.text, tokens, variant);
    return readCode(pug.text, tokens, query, variant);
  });
  const syntax = readWithHtml(source, block, html.text, (index) => pug.locate(html.locate(index)), read);
  // Pug has already given the comments that it passes on.
  const known = new Set(ofPug.comments.map(({ start }) => start));
  const merged = { ...syntax, comments: syntax.comments.filter(({ start }) => !known.has(start)) };
  embed(merged, 0, () => ofPug);
  return markMaskedText(merged);
}

/** Reads the component with `html` for its template's content. */
function readWithHtml(
  source: string,
  { start, end }: Span,
  html: string,
  inHtml: Locate,
  read: Read,
): Syntax {
  const tagStart = source.lastIndexOf('<template', start - 1);
  const head = source.slice(0, tagStart) + '<template>'.padStart(start - tagStart);
  const locate: Locate = (index) => {
    if (index < start) return index;
    return index <= start + html.length ? inHtml(index - start) : index - start - html.length + end;
  };
  const syntax = emptySyntax();
  embed(syntax, locate, () => read(head + html + source.slice(end)));
  return syntax;
}

/** The block without the indentation that all of its lines share. */
function dedented(source: string, { start, end }: Span): GeneratedCode {
  const lines = source.slice(start, end).split('\n');
  const shared = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  const pug = new GeneratedCode(source);
  let at = start;
  for (const { length } of lines) {
    pug.copy({ start: at + Math.min(shared, length), end: Math.min(at + length + 1, end) });
    at += length + 1;
  }
  return pug;
}
