import { inlineScripts } from '../inline-scripts';
import { templateTagsOf } from '../jinja-tags/template-tags';
import { mentions } from '../mentions';
import { emptySyntax, type Parse, type Span } from '../syntax';
import { readCalls } from './calls';
import { constantsOf } from './constants';
import { BLOCK_TAGS, INLINE_TAGS, isMessageTag, scanTemplate } from './scan';
import { blockMessage, inlineMessage } from './trans';
import { brokenTags, messagesInStrings } from './unread';
import { tokensOf, wordsOf } from './words';

/** Reads Django's templates. A tag with no message in it may have any grammar, so it is not looked into. */
export const parseDjango: Parse = (source, query) => {
  const { tags, comments, strays } = scanTemplate(source);
  const found = { ...emptySyntax(), comments, warnings: brokenTags(source, strays) };
  const constants = constantsOf(tags);
  const blocks: Span[] = [];

  tags.forEach((tag, index) => {
    if (tag.kind === 'comment' || tag.start < (blocks.at(-1)?.end ?? 0)) return;
    const name = tag.name?.text ?? '';
    const hasCalls = mentions(tag.content, query);
    if (!isMessageTag(tag) && !hasCalls) return;

    const tokens = tokensOf(source, tag);
    if (hasCalls) readCalls(tag, tokens, query, found, constants);
    if (INLINE_TAGS.has(name)) {
      const message = inlineMessage(tag, wordsOf(tokens.slice(1)), constants);
      if (message) found.elements.push(message);
    } else if (BLOCK_TAGS.has(name)) {
      const { message, block } = blockMessage(source, tags, index, wordsOf(tokens.slice(1)), constants);
      found.elements.push(message);
      blocks.push(block);
    } else for (const warning of messagesInStrings(tokens)) found.warnings.push(warning);
  });

  const templateTags = () =>
    templateTagsOf({ tags: tags.filter(({ kind }) => kind !== 'comment'), comments }, blocks);
  return { ...found, embedded: inlineScripts({ source, openers: ['{{'], templateTags }) };
};
