import type { FormatRow } from '../format';
import type * as Json from '../json';
import { isFlatJson } from '../json/recognise';
import type * as Ruby from '../ruby';
import type * as Yaml from '../yaml';
import { hasLocaleRoot } from '../yaml/recognise';

const json = () => require('../json') as typeof Json;
const yaml = () => require('../yaml') as typeof Yaml;

/** Nested data, as Rails and JavaScript keep it. */
export const DATA = {
  rails: { extensions: ['.yml', '.yaml'], recognises: hasLocaleRoot, load: () => yaml().rails },
  yaml: { extensions: ['.yml', '.yaml'], load: () => yaml().yaml },
  json: { extensions: ['.json'], recognises: (head) => !isFlatJson(head), load: () => json().json },
  'json-flat': { extensions: ['.json'], load: () => json().flatJson },
  ruby: { extensions: ['.rb'], load: () => (require('../ruby') as typeof Ruby).ruby },
} satisfies Record<string, FormatRow>;
