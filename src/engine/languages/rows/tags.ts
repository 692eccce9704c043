import type * as Nunjucks from '../../../../parsers/nunjucks';
import type * as Swig from '../../../../parsers/swig';
import { JAVASCRIPT } from '../families';
import type { Language } from '../language';

const TRANS_TAG = /\{%[-+]?\s*(?:block)?trans\b/;

/** Templates whose tags are `{% %}` and `{{ }}`. */
export const TAGS = {
  nunjucks: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: ['.njk', '.nunjucks'],
    load: () => (require('../../../../parsers/nunjucks') as typeof Nunjucks).parseNunjucks,
    markup: TRANS_TAG,
  },
  swig: {
    ...JAVASCRIPT,
    hasScripts: true,
    extensions: ['.swig', '.volt'],
    load: () => (require('../../../../parsers/swig') as typeof Swig).parseSwig,
    markup: TRANS_TAG,
  },
} satisfies Record<string, Language>;
