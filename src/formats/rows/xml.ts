import type * as Android from '../android';
import type * as Asf from '../asf';
import type { FormatRow } from '../format';
import type * as Lines from '../lines';
import type * as Properties from '../properties';

const COMMENT_OR_INSTRUCTION = /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)/gs;

/** A doctype names the root too, and a long one may hide it. */
function hasRoot(name: string): (head: string) => boolean {
  return (head) =>
    /^\s*<(?:!DOCTYPE\s+)?([\w.:-]+)/.exec(head.replace(COMMENT_OR_INSTRUCTION, ''))?.[1] === name;
}

/** Formats in XML, and other applications' resources. */
export const XML = {
  android: {
    extensions: ['.xml'],
    recognises: hasRoot('resources'),
    load: () => (require('../android') as typeof Android).android,
  },
  properties: {
    extensions: ['.properties'],
    load: () => (require('../properties') as typeof Properties).properties,
  },
  asf: {
    extensions: ['.asf', '.xml'],
    recognises: hasRoot('asf'),
    load: () => (require('../asf') as typeof Asf).asf,
  },
  lines: { extensions: ['.txt'], load: () => (require('../lines') as typeof Lines).lines },
} satisfies Record<string, FormatRow>;
