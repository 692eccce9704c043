/** The export of version 4: JSON, with the keys that an entry's patterns choose. */
import { createHash } from 'node:crypto';
import type { LineIndex } from '../../../parsers/line-index';
import { SourceError } from '../../../parsers/source-error';
import { escapedKey } from '../../catalog/keyed/groups';
import { quoted } from '../../diagnostics/wording';
import type { Branch, Member } from '../nested/tree';
import { type Application, type Bundle, pathWith } from './bundle';
import { at, hashOf, isHash, type Pair, pairsOf, sorted, withFallback } from './hashes';
import { prettyJson } from './json';
import { entriesIn, type Name, namesIn, settingIn, switchIn } from './settings';

const LOCALE = ':locale';

interface Pattern extends Name {
  readonly excludes: boolean;
  readonly regexp: RegExp;
}

export function isEnabled(config: Member, plugin: string): boolean {
  const settings = settingIn(config, plugin);
  return !!settings && !!switchIn(settings, 'enabled');
}

/** Throws `SourceError` for a fault in the configuration, and `Failure`. */
export function bundlesOfVersion4(config: Member, application: Application, lines: LineIndex): Bundle[] {
  const { translations, defaultLocale, isWanted, warn } = application;
  return (entriesIn(config) ?? []).flatMap(({ entry, file }) => {
    const patterns = namesIn(entry, 'patterns')?.map(patternOf);
    if (!patterns?.length) throw new SourceError('this entry needs "patterns"', entry.start ?? 0);
    const idle = new Set(patterns);
    const chosen = filtered(translations, '', patterns, idle);
    for (const { name, start } of idle) {
      const remedy = name.endsWith('*') ? undefined : `for all the keys below one, write "${name}.*"`;
      warn({
        code: 'unknown-key',
        line: lines.lineAt(start),
        message: `${quoted(name)} matches no text`,
        remedy,
      });
    }
    const fallback = isEnabled(config, 'embed_fallback_translations') ? at(chosen, defaultLocale) : undefined;
    const locales = pairsOf(chosen)
      .filter(([locale]) => isWanted(locale))
      .map(([locale, own]): Pair => [locale, withFallback(fallback, own)]);
    if (!file.includes(LOCALE)) return [bundleOf(file, locales)];
    return locales.map((one) => bundleOf(pathWith(file, LOCALE, one[0]), [one]));
  });
}

/** `*` is one name or part of one, but at the end it is all the rest. */
function patternOf(pattern: Name): Pattern {
  const { name } = pattern;
  const literal = (text: string) => text.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '[^.]+');
  const source = name
    .replace(/^!/, '')
    .split(/\{(.*?)\}/)
    .map((part, place) =>
      place % 2 === 0 ? literal(part) : `(?:${part.split(',').map(literal).join('|')})`,
    );
  const regexp = new RegExp(`^${source.join('')}${name.endsWith('*') ? '' : '$'}`);
  return { ...pattern, excludes: name.startsWith('!'), regexp };
}

/** The last pattern that matches a value's whole key decides. Those that match are taken from `idle`. */
function filtered(hash: Branch, above: string, patterns: readonly Pattern[], idle: Set<Pattern>): Branch {
  return hashOf(
    pairsOf(hash).flatMap(([step, data]): Pair[] => {
      const key = above + escapedKey([step]);
      if (isHash(data)) {
        const inner = filtered(data, `${key}.`, patterns, idle);
        return inner.members.size > 0 ? [[step, inner]] : [];
      }
      const matching = patterns.filter(({ regexp }) => regexp.test(key));
      for (const pattern of matching) idle.delete(pattern);
      return matching.at(-1)?.excludes === false ? [[step, data]] : [];
    }),
  );
}

function bundleOf(path: string, locales: readonly Pair[]): Bundle {
  const text = prettyJson(sorted(hashOf(locales)));
  return { path: path.replaceAll(':digest', createHash('md5').update(text).digest('hex')), text };
}
