/** What a HAML template sends to the browser, put together from the parts that its reader noted. */

import { addInterpolations } from '../erb/interpolations';
import { scriptStrings } from '../erb/script-strings';
import { findTags } from '../erb/tags';
import { templateTagsOf } from '../erb/template-tags';
import { inlineScripts, type TemplateTag } from '../inline-scripts';
import type { EmbeddedCode } from '../syntax';
import type { Part, Template } from './template';

export function embeddedCodeIn(template: Template): EmbeddedCode[] {
  const { source, parts, regions } = template;
  const templateTags = () => parts.flatMap((part) => templateTagsOfPart(part, template));
  const code = () => parts.filter(({ kind }) => kind === 'output' || kind === 'statement');
  return [...inlineScripts({ source, openers: [], templateTags, regions }), ...scriptStrings(source, code)];
}

function templateTagsOfPart({ kind, start, end }: Part, { source, query }: Template): TemplateTag[] {
  if (kind !== 'text' && kind !== 'erb') return [{ start, end, prints: kind === 'output' }];
  const text = source.slice(start, end);
  if (kind === 'erb') {
    const templateTags = templateTagsOf(text, findTags(text, query));
    return templateTags.map((tag) => ({ ...tag, start: start + tag.start, end: start + tag.end }));
  }
  const templateTags: TemplateTag[] = [];
  addInterpolations(templateTags, text, start);
  return templateTags;
}
