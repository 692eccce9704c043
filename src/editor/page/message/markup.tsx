/** Shows a text's markup without letting the browser parse it: a few plain elements are made, with no attributes. */
import { type ComponentChild, h } from 'preact';
import type { CatalogInfo, Message } from '../../api';
import { inLanguageOf } from '../parts/languages';

/** What stands for each tag. A link is only underlined. */
const ELEMENTS = new Map([
  ...'b strong i em u s del ins code kbd small sub sup mark q p br span'
    .split(' ')
    .map((name) => [name, name] as const),
  ...'div li ul ol h1 h2 h3 h4'.split(' ').map((name) => [name, 'p'] as const),
  ['a', 'u'],
]);
const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: '\u00a0',
    hellip: '…',
    mdash: '—',
    ndash: '–',
    copy: '©',
  }),
);
const TAG = /(<\/?[A-Za-z]\w*(?:\s(?:"[^"]*"|'[^']*'|[^<>"'])*)?\/?>)/;

/** What a translation takes over as it is: the placeholders, and then the tags. */
export function fixedPartsOf({ sources, placeholders }: Message): string[] {
  const tags = sources.flatMap((source) => source.split(TAG).filter((_, at) => at % 2 === 1));
  return [...new Set([...placeholders, ...tags.filter((tag) => ELEMENTS.has(nameOf(tag)))])];
}

export function Preview({ text, catalog }: { text: string; catalog: CatalogInfo }) {
  const pieces = text.split(TAG);
  if (!pieces.some((piece, at) => at % 2 === 1 && ELEMENTS.has(nameOf(piece)))) return null;
  return (
    <div class="preview">
      <span class="muted">Preview</span>
      <div {...inLanguageOf(catalog)}>{treeOf(pieces)}</div>
    </div>
  );
}

function nameOf(tag: string): string {
  return /\w+/.exec(tag)?.[0].toLowerCase() ?? '';
}

/** Texts and tags take turns in `pieces`. An unknown tag stays as text. */
function treeOf(pieces: readonly string[]): ComponentChild[] {
  const top: ComponentChild[] = [];
  const open: { name: string; children: ComponentChild[] }[] = [];
  const add = (child: ComponentChild) => (open.at(-1)?.children ?? top).push(child);
  const closeFrom = (depth: number) => {
    while (open.length > depth) {
      const { name = '', children } = open.pop() ?? {};
      add(h(ELEMENTS.get(name) ?? 'span', null, children));
    }
  };
  for (const [at, piece] of pieces.entries()) {
    const name = at % 2 === 1 ? nameOf(piece) : '';
    const depth = open.findLastIndex((one) => one.name === name);
    if (!ELEMENTS.has(name)) add(decoded(piece));
    else if (name === 'br') add(<br />);
    else if (!piece.startsWith('</')) open.push({ name, children: [] });
    else if (depth !== -1) closeFrom(depth);
  }
  closeFrom(0);
  return top;
}

function decoded(text: string): string {
  return text.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(\w+));/gi, (whole, number?: string, name = '') =>
    number ? String.fromCodePoint(Number(`0${number}`)) : (ENTITIES.get(name) ?? whole),
  );
}
