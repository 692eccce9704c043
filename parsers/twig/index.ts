import { inlineScripts } from '../inline-scripts';
import { constantsOf } from '../jinja-tags/constants';
import { holesOf } from '../jinja-tags/holes';
import { readTags } from '../jinja-tags/read';
import { scanTemplate } from '../jinja-tags/scan';
import { emptySyntax, type Parse } from '../syntax';
import { textBetween } from './text';
import { twigTokens } from './tokens';
import { isTransTag, readTransTags } from './trans';

/** Reads Twig with its i18n extension. Any other extension's tag is read as expressions. */
export const parseTwig: Parse = (source, query) => {
  const found = emptySyntax();
  const tokenAt = twigTokens(source, found.comments);
  const template = scanTemplate(source, { tokenAt, rawBlocksNest: false, unclosedCommentIsText: false });
  const constants = constantsOf(template.tags);

  const translated = readTransTags(source, template, constants, found);
  // A `trans` tag may hold calls, but is none, though the filter of that name is a keyword.
  const code = template.tags.map((tag) => (isTransTag(tag) ? { ...tag, name: undefined } : tag));
  readTags(source, code, query, found, { filterTags: ['apply', 'filter'], textBetween, constants });

  const holes = () => holesOf(template, translated);
  const comments = [...template.comments, ...found.comments];
  return { ...found, comments, guests: inlineScripts({ source, openers: ['{{'], holes }) };
};
