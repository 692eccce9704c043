import type * as Django from '../../../../parsers/django';
import type * as Jinja from '../../../../parsers/jinja';
import type * as Nunjucks from '../../../../parsers/nunjucks';
import type * as Swig from '../../../../parsers/swig';
import type * as Twig from '../../../../parsers/twig';
import { COMMON, JAVASCRIPT, PHP, PYTHON } from '../families';
import type { Language } from '../language';

const TRANS_TAG = /\{%[-+~]?\s*(?:block)?trans\b/;
/** Also `translate`, `blocktranslate` and `transchoice`. */
const ANY_TRANS_TAG = /\{%[-+~]?\s*(?:block)?trans/;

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
  django: {
    family: 'python',
    keywords: '_',
    formats: ['python'],
    hasScripts: true,
    extensions: [],
    load: () => (require('../../../../parsers/django') as typeof Django).parseDjango,
    markup: ANY_TRANS_TAG,
  },
  jinja: {
    ...PYTHON,
    formats: ['python'],
    hasScripts: true,
    extensions: ['.jinja', '.jinja2', '.j2'],
    load: () => (require('../../../../parsers/jinja') as typeof Jinja).parseJinja,
    markup: ANY_TRANS_TAG,
  },
  twig: {
    ...PHP,
    // The filter's domain is its first argument in the i18n extension, and its second in Symfony.
    keywords: `${COMMON} trans:1,2d trans:1,3d trans`,
    conditionalKeywords: { when: /\bt(?<![$.'’]t|macro t)\s*\(|\|\s*t\b/, keywords: 't:1,3d' },
    hasScripts: true,
    extensions: ['.twig'],
    load: () => (require('../../../../parsers/twig') as typeof Twig).parseTwig,
    markup: ANY_TRANS_TAG,
  },
} satisfies Record<string, Language>;
