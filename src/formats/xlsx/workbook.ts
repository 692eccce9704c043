/** Finds a workbook's sheets, strings and styles by the relationships between its parts. */
import { posix } from 'node:path';
import { Failure } from '../../diagnostics/diagnostic';
import type { Input } from '../format';
import { stringIn } from './cell';
import { attributeOf, childOf, childrenOf, type Part, parsePart } from './xml';
import { type Parts, unzip } from './zip';

export interface Workbook {
  readonly parts: Parts;
  /** In the order of their tabs, with the hidden ones last. */
  readonly sheets: readonly { readonly title: string; read(): Part }[];
  readonly strings: readonly string[];
  /** For each style, whether it shows a number as it was typed, and not as a date, a percentage or the like. */
  readonly plainStyles: readonly boolean[];
}

/** The built-in formats "General", "0" and "@". */
const PLAIN_FORMAT_IDS = ['0', '1', '49'];
const PLAIN_FORMAT = /^(?:general|0|@)$/i;

export function openWorkbook({ bytes, name: file }: Input): Workbook {
  const parts = unzip(bytes, file);
  // The names of parts are the same in any case.
  const byPath = new Map([...parts].map((part) => [part[0].replaceAll('\\', '/').toLowerCase(), part]));
  const read = (path: string): Part => {
    const [name, content] = byPath.get(path.toLowerCase()) ?? [];
    if (name && content) return parsePart(name, content(), file);
    const message = `this is not an XLSX workbook: it has no ${path}`;
    throw new Failure({ code: 'syntax', message, remedy: 'save it again as .xlsx', file });
  };
  const main = linksOf('', read).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const links = linksOf(main, read);
  const linked = (wanted: string) => {
    const link = links.find(({ type, path }) => type === wanted && byPath.has(path.toLowerCase()));
    return link && read(link.path);
  };
  const paths = new Map(links.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]));
  const isHidden = (state = 'visible') => Number(state !== 'visible');
  const tabs = childrenOf(childOf(read(main).root, 'sheets'), 'sheet')
    .sort((a, b) => isHidden(a.attributes.state) - isHidden(b.attributes.state))
    .map((tab) => [paths.get(attributeOf(tab, 'id')), tab.attributes.name ?? ''] as const);
  return {
    parts,
    sheets: [...new Map(tabs)].flatMap(([path, title]) => (path ? [{ title, read: () => read(path) }] : [])),
    strings: Array.from(linked('sharedStrings')?.items() ?? [], ([item]) => stringIn(item)),
    plainStyles: plainStylesIn(linked('styles')),
  };
}

function linksOf(path: string, read: (path: string) => Part) {
  const { dir, base } = posix.parse(path);
  return childrenOf(read(posix.join(dir, '_rels', `${base}.rels`)).root, 'Relationship').map(
    ({ attributes: { Id, Type = '', Target = '' } }) => ({
      id: Id,
      type: posix.basename(Type),
      path: posix.resolve('/', dir, Target).slice(1),
    }),
  );
}

function plainStylesIn(styles: Part | undefined): boolean[] {
  const own = childrenOf(childOf(styles?.root, 'numFmts'), 'numFmt')
    .filter(({ attributes }) => PLAIN_FORMAT.test(attributes.formatCode ?? ''))
    .map(({ attributes }) => attributes.numFmtId);
  const plain = new Set([...PLAIN_FORMAT_IDS, ...own]);
  return childrenOf(childOf(styles?.root, 'cellXfs'), 'xf').map(({ attributes }) =>
    plain.has(attributes.numFmtId ?? '0'),
  );
}
