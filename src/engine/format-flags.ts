import { guessFlags } from '../catalog/placeholders/flags';
import type { Reader } from './reader';

/** A name between two percent signs. In `%d%%`, `%s%s` and `%dx%d`, the second sign starts a directive. */
const PERCENT_NAME = /%(?:[A-Za-z_][\w.-]{2,}%|[A-Za-z_]\w?%(?![-+#.$\d]*[%A-Za-z]))/;

/**
 * The format flags of a msgid and its plural. Twig's and Symfony's `%count%` happens to start like `%c`,
 * and with a flag `msgfmt -c` would reject right translations. GNU's xgettext does flag it, in the languages
 * that it reads.
 */
export function formatFlagsOf(texts: readonly string[], { formats, settings }: Reader): string[] {
  const flags = guessFlags(texts, formats);
  if (flags.length === 0 || (settings.gnu && settings.layers[0] !== 'twig')) return flags;
  return texts.some((text) => PERCENT_NAME.test(text))
    ? flags.filter((flag) => flag === 'python-brace-format')
    : flags;
}
