/** Code for the browser in a PHP string. It is not read, but a call in it is warned of. */
import type { Locate } from '../embed';
import { embeddedCodeOf } from '../inline-scripts';
import type { EmbeddedCode, Span } from '../syntax';
import { stringsAround } from './skim';

/** WordPress's inline scripts come without a tag, and reach their translations through `wp.i18n`. */
const SIGN_OF_SCRIPT = /<script|\bon[a-z]{3,30}=|javascript:|wp\.i18n/g;

/** `code` is the PHP of the file `source`, and `locate` leads from the one to the other. */
export function scriptStrings(
  source: string,
  code: string,
  locate: Locate = (index) => index,
): EmbeddedCode[] {
  if (code.search(SIGN_OF_SCRIPT) === -1) return [];
  const inSource = ({ start, end }: Span) => ({ start: locate(start), end: locate(end) });
  const find = () => {
    const signs = Array.from(code.matchAll(SIGN_OF_SCRIPT), ({ index }) => index);
    const strings = stringsAround(code, signs);
    return {
      templateTags: strings.flatMap(({ fields }) =>
        fields.map((field) => ({ ...inSource(field), prints: true })),
      ),
      regions: strings.map((string) => ({ ...inSource(string), kind: 'foreign' as const })),
    };
  };
  return [embeddedCodeOf(source, find)];
}
