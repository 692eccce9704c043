import { LineIndex } from '../../parsers/line-index';
import { namesPattern } from '../../parsers/mentions';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { placeAt } from '../diagnostics/place';
import { counted } from '../diagnostics/wording';
import { keywordsFor } from '../engine/keywords/defaults';
import { lastName } from '../engine/keywords/match';
import { extensionOf } from '../engine/languages/layers';
import type { Settings } from '../options/settings';
import { decode } from '../system/decode';
import { borrowBytes } from '../system/read';

const HTML = ['.html', '.htm'];
/** Web sources that have no language unless the user names one. */
const SUSPECTS = new Set([...HTML, '.astro', '.svelte', '.coffee', '.pug', '.slim']);

const TRANSLATE_MARKUP = /<translate[\s>]|\s(?:data-|v-)?translate(?:\s*>|\s+[\w-]+=)|\|\s*translate\b/;

export function isSuspect(file: string): boolean {
  return SUSPECTS.has(extensionOf(file));
}

/** For each extension with no language, one warning if its files seem to hold messages. */
export function unreadWarnings(
  files: readonly { path: string; file: string }[],
  settings: Settings,
): Diagnostic[] {
  if (files.length === 0) return [];
  const names = namesPattern(
    new Set(keywordsFor(['javascript'], settings).map(({ name }) => lastName(name))),
  );
  const call = `${names}\\s*\\(\\s*['"\`]|(?<=\\{\\{[{~]? ?)${names} +['"]|\\| ?${names} ?[|}]`;
  const message = new RegExp(`${call}|${TRANSLATE_MARKUP.source}`);

  const byExtension = new Map<string, { first: Diagnostic; others: number }>();
  for (const { path, file } of files) {
    const text = textOf(path);
    const index = text.search(message);
    if (index === -1) continue;
    const extension = extensionOf(file);
    const found = byExtension.get(extension);
    if (found) found.others++;
    else
      byExtension.set(extension, {
        first: { ...warning(extension), file, ...placeAt(new LineIndex(text), index) },
        others: 0,
      });
  }
  return [...byExtension.values()].map(({ first, others }) =>
    others === 0
      ? first
      : {
          ...first,
          message: `${first.message}, and so do ${counted(others, 'more like it', 'more like it')}`,
        },
  );
}

function warning(extension: string): Diagnostic {
  const flag = `--language ${extension && `${extension}=`}NAME`;
  const names = HTML.includes(extension)
    ? 'angularjs, handlebars, nunjucks, swig, ejs or erb'
    : 'one that potsmith reads';
  return {
    severity: 'warning',
    code: 'no-language',
    message: 'this file has no language, but seems to hold messages',
    remedy: `name it with ${flag} (${names}), or leave such files out with --exclude`,
  };
}

/** A file that would not be read anyway need not be readable. */
function textOf(path: string): string {
  try {
    return decode(borrowBytes(path)).text;
  } catch {
    return '';
  }
}
