import { inlineScripts } from '../inline-scripts';
import { constantsOf } from '../jinja-tags/constants';
import { readTags } from '../jinja-tags/read';
import { scanTemplate } from '../jinja-tags/scan';
import { templateTagsOf } from '../jinja-tags/template-tags';
import { unknownMessageTags } from '../jinja-tags/unknown-tags';
import { emptySyntax, type Parse } from '../syntax';
import { callsInOtherSyntax } from './other-syntax';
import { textBetweenFor } from './text';
import { jinjaTokenAt } from './tokens';
import { readTransBlocks } from './trans';

/** Reads Jinja with its i18n extension. Any other extension's tag is read as expressions. */
export const parseJinja: Parse = (source, query) => {
  const tokenAt = (from: number) => jinjaTokenAt(source, from);
  const template = scanTemplate(source, { tokenAt, rawBlocksNest: false, unclosedCommentIsText: false });
  const { tags, comments, texts } = template;
  const warnings = [...unknownMessageTags(tags, query), ...callsInOtherSyntax(source, texts, query)];
  const found = { ...emptySyntax(), comments, warnings };

  const translated = readTransBlocks(source, template, query, found);
  // The head of a block may hold calls, but is none, even if `trans` is a keyword.
  const code = tags.map((tag) => (tag.name?.text === 'trans' ? { ...tag, name: undefined } : tag));
  readTags(source, code, query, found, { textBetween: textBetweenFor(query), constants: constantsOf(tags) });

  const templateTags = () => templateTagsOf(template, translated);
  return { ...found, embedded: inlineScripts({ source, openers: ['{{'], templateTags }) };
};
