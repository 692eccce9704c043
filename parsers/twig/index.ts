import { inlineScripts } from '../inline-scripts';
import { constantsOf } from '../jinja-tags/constants';
import { readTags } from '../jinja-tags/read';
import { scanTemplate } from '../jinja-tags/scan';
import { templateTagsOf } from '../jinja-tags/template-tags';
import { unknownMessageTags } from '../jinja-tags/unknown-tags';
import { emptySyntax, type Parse } from '../syntax';
import { componentTags } from './components';
import { withDefaultDomains } from './default-domain';
import { textBetween } from './text';
import { twigTokens } from './tokens';
import { isTransTag, readTransTags } from './trans';

const OPTIONS = {
  filterTags: ['apply', 'filter'],
  textBetween,
  roles: new Map([['domain', 'domain'] as const]),
};

/** Reads Twig with its i18n extension. Any other extension's tag is read as expressions. */
export const parseTwig: Parse = (source, query) => {
  const found = emptySyntax();
  const tokenAt = twigTokens(source, found.comments);
  const template = scanTemplate(source, { tokenAt, rawBlocksNest: false, unclosedCommentIsText: false });
  const components = componentTags(source, template, found.comments);
  const attributes = components.filter(({ name }) => !name);
  const constants = constantsOf(template.tags);

  const translated = readTransTags(source, template, constants, found);
  // A `trans` tag may hold calls, but is none, though the filter of that name is a keyword.
  const code = template.tags.map((tag) => (isTransTag(tag) ? { ...tag, name: undefined } : tag));
  readTags(source, code.concat(attributes), query, found, { ...OPTIONS, constants });

  const templateTags = () => templateTagsOf(template, [...translated, ...attributes]);
  const comments = [...template.comments, ...found.comments];
  const warnings = [...found.warnings, ...unknownMessageTags(template.tags, query)];
  const embedded = inlineScripts({ source, openers: ['{{'], templateTags });
  return withDefaultDomains({ ...found, comments, warnings, embedded }, template.tags.concat(components));
};
