import type * as Entities from 'entities';
import { keyOf } from '../../../catalog/entry';
import { byLanguage, joinedByLanguage } from './by-language';
import type { CompiledFormat } from './format';
import { withoutProto } from './format';

/** The entities that `innerHTML` does not give back as they were written. */
const DECODED = /&(?!(?:amp|lt|gt|nbsp);)#?\w+;/g;

export const angularGettext: CompiledFormat = {
  fileName: '{locale}/{domain}.json',
  contentOf(given, destination) {
    const catalog = withoutProto(given, destination);
    const { decodeHTMLStrict }: typeof Entities = require('entities');
    const keys = new Set(catalog.messages.map(keyOf));
    // The directive looks its element's HTML up as the browser spells it, and the filter its string as it is.
    const respelt = catalog.messages
      .map((entry) => ({ ...entry, msgid: entry.msgid.replace(DECODED, (one) => decodeHTMLStrict(one)) }))
      .filter((entry) => !keys.has(keyOf(entry)));
    return byLanguage({ ...catalog, messages: [...catalog.messages, ...respelt] }, '$$noContext');
  },
  joined: joinedByLanguage,
};
