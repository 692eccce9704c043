import { inlineScripts } from '../inline-scripts';
import { readTags } from '../jinja-tags/read';
import { scanTemplate } from '../jinja-tags/scan';
import { templateTagsOf } from '../jinja-tags/template-tags';
import { toleratingFaultsWithoutKeyword } from '../jinja-tags/trans-blocks';
import { emptySyntax, type Parse } from '../syntax';
import { checkBlocks } from './check-blocks';
import { checkExpression } from './check-expression';
import { nunjucksTokens } from './tokens';
import { readTransBlocks } from './trans';

/**
 * Reads Nunjucks a tag at a time. Given a whole template, the package's parser stops at the first
 * tag that a project registered itself, and its tree does not say where a call ends.
 */
export const parseNunjucks: Parse = toleratingFaultsWithoutKeyword((source, query) => {
  const dialect = { tokenAt: nunjucksTokens(source), rawBlocksNest: true, unclosedCommentIsText: false };
  const template = scanTemplate(source, dialect);
  const { tags, comments } = template;
  const found = { ...emptySyntax(), comments };
  const translated = readTransBlocks(source, tags, query, found);
  readTags(source, tags, query, found);
  for (const tag of tags) checkExpression(source, tag, query);
  checkBlocks(tags);
  return {
    ...found,
    embedded: inlineScripts({
      source,
      openers: ['{{'],
      templateTags: () => templateTagsOf(template, translated),
    }),
  };
});
