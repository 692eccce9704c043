import { embed } from '../embed';
import { parseFilterExpression } from '../expression/filter-expression';
import { inlineScripts } from '../inline-scripts';
import { parseJavaScript } from '../javascript';
import { emptySyntax, type Parse } from '../syntax';
import { programOf } from './program';
import { type Tag, tagsOf } from './tags';
import { templateTagOf } from './template-tags';

/** `<% include parts/nav %>`, which EJS had until version 3. */
const OLD_INCLUDE = /^\s*include\s+[^\s(]/;

export const parseEjs: Parse = (source, query) => {
  const found = emptySyntax();
  const scripts: Tag[] = [];
  const tags = tagsOf(source, query.ejsDelimiters);
  for (const tag of tags) {
    const { kind, code, start, end } = tag;
    if (kind === 'comment') found.comments.push({ start, end, text: code, block: false });
    else if (hasOldFilters(tag)) embed(found, tag.codeStart, () => parseFilterExpression(code, query));
    else if (!OLD_INCLUDE.test(code)) scripts.push(tag);
  }

  const { text, locate } = programOf(scripts);
  if (scripts.length > 0) embed(found, locate, () => parseJavaScript(text, query));
  const { open = '<', mark = '%' } = query.ejsDelimiters ?? {};
  const embedded = inlineScripts({
    source,
    openers: ['<%', open + mark],
    templateTags: () => tags.map(templateTagOf),
  });
  return { ...found, embedded };
};

/** `<%=: _('Crew') | truncate:20 %>`: the filters of EJS 1, which are not JavaScript. */
function hasOldFilters({ kind, code }: Tag): boolean {
  return kind === 'output' && code.startsWith(':');
}
