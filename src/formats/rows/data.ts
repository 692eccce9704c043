import type { FormatRow } from '../format';
import type * as Json from '../json';
import { isFlatJson } from '../json/recognise';
import type * as Ruby from '../ruby';
import type * as Yaml from '../yaml';
import { hasLocaleRoot } from '../yaml/recognise';

const json = () => require('../json') as typeof Json;
const yaml = () => require('../yaml') as typeof Yaml;

const NESTED = { sourceTexts: false, plurals: 'categories' } as const;
const commentPattern = /^[ \t]*#(.*)/gm;
/** In Rails, `%d` is the day of a date, and no placeholder. */
const RAILS = { ...NESTED, commentPattern, locales: 'roots', flags: ['no-c-format'] } as const;
const I18NEXT = { ...NESTED, nullFallsBack: true, formFallsBack: true } as const;

/** Nested data, as Rails and JavaScript keep it. */
export const DATA = {
  rails: { ...RAILS, extensions: ['.yml', '.yaml'], recognises: hasLocaleRoot, load: () => yaml().rails },
  yaml: {
    commentPattern,
    ...NESTED,
    nullFallsBack: true,
    extensions: ['.yml', '.yaml'],
    load: () => yaml().yaml,
  },
  json: {
    ...I18NEXT,
    extensions: ['.json'],
    recognises: (head) => !isFlatJson(head),
    load: () => json().json,
  },
  'json-flat': { ...I18NEXT, extensions: ['.json'], load: () => json().flatJson },
  ruby: { ...RAILS, extensions: ['.rb'], load: () => (require('../ruby') as typeof Ruby).ruby },
} satisfies Record<string, FormatRow>;
