import type { Query, SyntaxWarning } from '../syntax';
import type { Tag } from './scan';

const OF_DJANGO = 'if this is a Django template, name that with --language';
const REMEDIES = new Map([
  ['translate', OF_DJANGO],
  ['blocktrans', OF_DJANGO],
  ['blocktranslate', OF_DJANGO],
  ['transchoice', 'write {% trans %}, which took its place in Symfony 4.2'],
]);

/** The tags that hold a message in some other engine. One that the project made a keyword is read as a call. */
export function unknownMessageTags(tags: readonly Tag[], { names }: Query): SyntaxWarning[] {
  return tags.flatMap(({ name, start }) => {
    const remedy = name && !names.has(name.text) && REMEDIES.get(name.text);
    const message = `{% ${name?.text} %} is not read in this language, so its message is not extracted`;
    return remedy ? { code: 'unread-block', message, remedy, start } : [];
  });
}
