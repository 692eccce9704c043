import type { Diagnostic } from '../diagnostics/diagnostic';
import { compareText } from '../diagnostics/order';
import { counted } from '../diagnostics/wording';
import type { SuspectedMessage } from '../engine/extraction';
import { extensionOf } from '../engine/languages/layers';

export interface Unread extends SuspectedMessage {
  readonly file: string;
}

/** The extensions that say no more than that a file is a template. */
const OF_ANY_TEMPLATE = /^\.(?:x?html?|tm?pl|txt|xml)$/;

/** One warning for each extension among files that have no language. */
export function unreadWarnings(files: readonly Unread[]): Diagnostic[] {
  const byExtension = new Map<string, Unread[]>();
  for (const one of files.toSorted((a, b) => +!a.place - +!b.place || compareText(a.file, b.file))) {
    const extension = extensionOf(one.file);
    (byExtension.get(extension) ?? byExtension.set(extension, []).get(extension))?.push(one);
  }
  return [...byExtension].map(([extension, all]) => {
    const [{ file, place }] = all as [Unread];
    const others = counted(all.length - 1, 'more like it', 'more like it');
    const message = place
      ? `this file has no language, but seems to hold messages${all.length > 1 ? `, and so do ${others}` : ''}`
      : `this file has no language, so it is not read${all.length > 1 ? `, nor are ${others}` : ''}`;
    return {
      severity: 'warning',
      code: 'no-language',
      file,
      ...place,
      message,
      remedy: remedyFor(extension, all),
    };
  });
}

function remedyFor(extension: string, files: readonly Unread[]): string {
  const otherwise = 'or leave such files out with --exclude';
  const guess = OF_ANY_TEMPLATE.test(extension)
    ? commonest(files.flatMap(({ guess }) => guess ?? []))
    : undefined;
  if (guess) return `this looks like ${guess}: read it with --language ${extension}=${guess}, ${otherwise}`;
  if (extension === '') return `name its language in an override, ${otherwise}`;
  return `name its language with --language ${extension}=NAME, add a plug-in for it, ${otherwise}`;
}

/** Most of a Django site's pages would pass for Jinja's, so a mark of any other such language counts for more. */
function commonest(guesses: readonly string[]): string | undefined {
  const weights = new Map<string, number>();
  for (const guess of guesses) weights.set(guess, (weights.get(guess) ?? 0) + (guess === 'jinja' ? 1 : 4));
  return [...weights].sort((a, b) => b[1] - a[1])[0]?.[0];
}
