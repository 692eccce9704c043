import type * as Android from '../android';
import type * as Asf from '../asf';
import type { FormatRow } from '../format';
import type * as Lines from '../lines';
import type * as Properties from '../properties';
import type * as Qt from '../qt';
import type * as Xliff from '../xliff';

const COMMENT_OR_INSTRUCTION = /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)/gs;
const XLIFF_2 = /<xliff\s(?:[^<>]*\s)?version\s*=\s*["']2/;

/** A long doctype may hide the root, but names it too. */
function hasRoot(name: string): (head: string) => boolean {
  return (head) => {
    const markup = head.replace(COMMENT_OR_INSTRUCTION, '').trimStart();
    const root = /<([\w.:-]+)/.exec(markup) ?? /^<!DOCTYPE\s+([\w.:-]+)/.exec(markup);
    return markup.startsWith('<') && root?.[1] === name;
  };
}

const IN_XML = { notes: true, commentPattern: /<!--(.*?)-->/gs } as const;
const PLAIN = { sourceTexts: false, plurals: 'none' } as const;
const BILINGUAL = { ...IN_XML, sourceTexts: true, plurals: 'numbered', review: true } as const;
const XLIFF = {
  ...BILINGUAL,
  ids: true,
  extras: {
    'alternative translations': /<(?:alt-trans|\w+:match)\b/,
    'units that are not to be translated': /<(?:trans-unit|unit|group)\b[^<>]*\btranslate=["']no/,
    'groups of units': /<group\b(?![^<>]*(?:gettext.plurals|linguist-context|id="empty"))/,
    'limits of length': /<[^<>]*\s(?:maxwidth|maxbytes|\w+:sizeRestriction)=/,
    'the data of inline tags': /<originalData\b/,
  },
} as const;

/** Formats in XML, and other applications' resources. */
export const XML = {
  android: {
    ...IN_XML,
    formatters: ['java-printf'],
    sourceTexts: false,
    plurals: 'categories',
    extensions: ['.xml'],
    recognises: hasRoot('resources'),
    load: () => (require('../android') as typeof Android).android,
  },
  properties: {
    notes: true,
    commentPattern: /^[ \t]*[#!](.*)/gm,
    formatters: ['java', 'java-printf'],
    ...PLAIN,
    extensions: ['.properties'],
    load: () => (require('../properties') as typeof Properties).properties,
  },
  asf: {
    ...IN_XML,
    extras: {
      'marks on what is not to be translated': /<dnt\b/,
      'variants of texts': /<\/val>\s*<val\b/,
      metadata: /<propset\b/,
    },
    ...PLAIN,
    extensions: ['.asf', '.xml'],
    recognises: hasRoot('asf'),
    load: () => (require('../asf') as typeof Asf).asf,
  },
  qt: {
    ...BILINGUAL,
    obsolete: true,
    extensions: ['.ts'],
    recognises: hasRoot('TS'),
    load: () => (require('../qt') as typeof Qt).qt,
  },
  xliff: {
    ...XLIFF,
    extensions: ['.xlf', '.xliff', '.xml'],
    recognises: (head) => hasRoot('xliff')(head) && !XLIFF_2.test(head),
    load: () => (require('../xliff') as typeof Xliff).xliff,
  },
  xliff2: {
    ...XLIFF,
    extensions: ['.xlf', '.xliff', '.xml'],
    recognises: hasRoot('xliff'),
    load: () => (require('../xliff') as typeof Xliff).xliff2,
  },
  lines: { ...PLAIN, extensions: ['.txt'], load: () => (require('../lines') as typeof Lines).lines },
} satisfies Record<string, FormatRow>;
