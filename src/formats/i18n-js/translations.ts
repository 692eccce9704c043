/** What I18n has once it has loaded an application's locale files. */

import { SourceError } from '../../../parsers/source-error';
import { diagnosticOf } from '../../diagnostics/diagnostic';
import type { Input } from '../format';
import { parseJson } from '../json/parse';
import { localesOf } from '../nested/format';
import { located } from '../nested/text';
import { type Branch, type Data, isNull, type Member } from '../nested/tree';
import { RUBY } from '../ruby';
import { declaredIn, openText } from '../text-file';
import { parseYaml } from '../yaml/parse';
import { hashOf, isHash, merged, pairsOf } from './hashes';

/** Later files override earlier ones. Throws `Failure`. */
export function loadTranslations(files: readonly Input[]): Branch {
  return files
    .map((file) => (file.name.endsWith('.rb') ? unlessCode(file) : load(file)))
    .reduce(stored, hashOf());
}

/** Keys stay as they are, since programs look them up by their spelling. */
export function inNfc<Kind extends Data>(data: Kind): Kind {
  if (data.kind === 'scalar') return { ...data, text: data.text?.normalize() };
  return {
    ...data,
    members: new Map(Array.from(data.members, ([step, one]) => [step, { data: inNfc(one.data) }])),
  };
}

function load(input: Input): Branch {
  const isRuby = input.name.endsWith('.rb');
  const { text } = openText(input, declaredIn(input, isRuby ? RUBY.declaration : undefined));
  return located(input.name, text, () => {
    const { data, start = 0 }: Member = isRuby
      ? RUBY.parse(text, input.warn)
      : input.name.endsWith('.json')
        ? parseJson(text)
        : parseYaml(text, input.warn, true);
    if (!isHash(data) && !isNull(data)) throw new SourceError('a locale file is a map of locales', start);
    localesOf(data);
    return hashOf(pairsOf(data).map(([locale, own]) => [locale, isHash(own) ? own : hashOf()]));
  });
}

/** Most Ruby files among the locales hold plural rules, which the gem leaves out too. */
function unlessCode(input: Input): Branch {
  try {
    return load(input);
  } catch (thrown) {
    const { code, line, column } = diagnosticOf(thrown);
    if (code !== 'syntax') throw thrown;
    const message = 'this file needs Ruby to run, so nothing of it is in the bundles';
    input.warn({ code: 'not-read', line, column, message, remedy: 'move any texts in it to a YAML file' });
    return hashOf();
  }
}

function stored(old: Data, given: Data): Branch {
  return merged(old, given, (first, second) =>
    isHash(first) && isHash(second) ? stored(first, second) : second,
  );
}
