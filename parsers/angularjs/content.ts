import { parseFragment, serialize } from 'parse5';
import type { Element } from './html';

/** angular-gettext's compiler turns these into characters itself, so existing catalogs have them as written. */
const COMPILED_REFERENCES = new RegExp(
  `&(?:${[
    'hellip|ndash|mdash|middot|bull|sect|para|dagger|Dagger|copy|reg|trade|cent|pound|euro',
    'laquo|raquo|lsaquo|rsaquo|lsquo|rsquo|sbquo|ldquo|rdquo|bdquo',
    'deg|plusmn|prime|Prime|asymp|ne|le|ge|sup2|sup3|frac12|frac13|frac14|frac34',
  ].join('|')});`,
  'g',
);

/** The msgid of a translated element. The directive looks up `innerHTML`, trimmed at both ends only. */
export function contentOf(element: Element, source: string): string {
  const location = element.sourceCodeLocation;
  const written = source.slice(location?.startTag?.endOffset, location?.endOffset);
  let content = serialize(element, { scriptingEnabled: false }).trim();
  for (const reference of new Set(written.match(COMPILED_REFERENCES))) {
    content = content.replaceAll(serialize(parseFragment(reference)), reference);
  }
  return content;
}
