import type * as Glade from '../../../../parsers/glade';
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
} satisfies Record<string, Language>;
