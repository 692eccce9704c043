import type { Comment } from '../syntax';
import type { Token } from './tokens';

const HTML_COMMENT = /^<!--(.*)-->\s*$/;

/** Each `//` and `//-` with its nested lines, and each line that is an HTML comment. */
export function commentsOf(tokens: readonly Token[]): Comment[] {
  const comments: Comment[] = [];
  for (const [index, { type, val, start, body }] of tokens.entries()) {
    const text = type === 'text-html' ? HTML_COMMENT.exec(String(val))?.[1] : undefined;
    if (text !== undefined) comments.push({ start, end: body.end, text, block: false });
    if (type !== 'comment') continue;
    const lines = nestedText(tokens, index).filter((token) => token.type === 'text' && token.val !== '');
    const end = lines.at(-1)?.body.end ?? Math.max(body.end, start + '//'.length);
    comments.push({ start, end, text: [val, ...lines.map((line) => line.val)].join('\n'), block: false });
  }
  return comments;
}

/** The tokens of the block of text below the token at `index`, if it has one. */
export function nestedText(tokens: readonly Token[], index: number): Token[] {
  if (tokens[index + 1]?.type !== 'start-pipeless-text') return [];
  let end = index + 1;
  while (end < tokens.length && tokens[end]?.type !== 'end-pipeless-text') end++;
  return tokens.slice(index + 1, end + 1);
}
