import { mentions } from '../mentions';
import { SourceError } from '../source-error';
import { emptySyntax, type Parse, type Query, type SyntaxWarning } from '../syntax';
import type { Tag } from './scan';

const TRANS_NAME = /^(?:block)?trans$/;
const TRANS_TAG = /\{%[-+]?\s*(?:block)?trans\b/;

/** As a keyword, such a tag is read if it has a string or nothing after its name. */
export function unreadTransBlocks(tags: readonly Tag[], query: Query): SyntaxWarning[] {
  const isRead = (name: string, { tokens: [first] }: Tag) =>
    query.names.has(name) && (!first || first.kind === 'string' || first.text === '(');
  return tags.flatMap((tag) => {
    const name = tag.name?.text ?? '';
    return TRANS_NAME.test(name) && !isRead(name, tag) ? unreadBlock(tag.start) : [];
  });
}

/** A file that is parsed for its `trans` blocks alone gets their warning, whatever else is wrong with it. */
export function toleratingFaultsWithoutKeyword(parse: Parse): Parse {
  return (source, query) => {
    try {
      return parse(source, query);
    } catch (error) {
      const start = source.search(TRANS_TAG);
      if (!(error instanceof SourceError) || start === -1 || mentions(source, query)) throw error;
      return { ...emptySyntax(), warnings: [unreadBlock(start)] };
    }
  };
}

function unreadBlock(start: number): SyntaxWarning {
  return {
    code: 'unread-block',
    message: 'this trans block is not read, so its message is not extracted',
    remedy: "write {{ _('…') }}, or pass --keyword trans for blocks of plain text with no arguments",
    start,
  };
}
