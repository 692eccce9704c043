import type * as Glade from '../../../../parsers/glade';
import type * as Json from '../../../../parsers/json';
import type * as Schema from '../../../../parsers/schema';
import type * as Yaml from '../../../../parsers/yaml';
import { COMMON } from '../families';
import type { Language } from '../language';

/** Files that hold messages, and no code. */
export const DATA = {
  glade: {
    keywords: COMMON,
    formats: [],
    extensions: ['.ui', '.glade'],
    load: () => (require('../../../../parsers/glade') as typeof Glade).parseGlade,
    markup: /translatable|GTK-Interface|atkaction/,
    declaresEncoding: /^<\?xml[^>]*?\sencoding\s*=\s*["']([\w.-]+)/,
  },
  yaml: {
    keywords: '',
    formats: [],
    extensions: [],
    load: () => (require('../../../../parsers/yaml') as typeof Yaml).parseYaml,
  },
  json: {
    keywords: '',
    formats: [],
    extensions: [],
    load: () => (require('../../../../parsers/json') as typeof Json).parseJson,
  },
  schema: {
    keywords: '',
    formats: [],
    extensions: [],
    unlisted: true,
    load: () => (require('../../../../parsers/schema') as typeof Schema).parseSchema,
    // A file that is named as a schema and is none draws a warning, so each is parsed.
    markup: /^/,
  },
} satisfies Record<string, Language>;
