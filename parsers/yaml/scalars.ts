import type { Scalar } from 'yaml';
import { type PsychType, psychType, symbolName } from './psych';

const STRING_TAG = /^(?:!str|!ruby\/string|tag:yaml\.org,2002:str)(?::|$)/;
/** Psych writes a string in base 64 if it does not know its encoding. */
const BINARY_TAG = /^(?:!|tag:yaml\.org,2002:)binary$/;
const SYMBOL_TAG = /^!ruby\/sym/;
const OBJECT_TAG = /^!ruby\/(?:object:|(?:regexp|range|class|module|encoding)$)/;

/** What Ruby loads. For a symbol, the text is its name. */
export interface Loaded {
  readonly type: PsychType | 'object';
  readonly text: string;
}

/** Under a tag that Psych does not know, even a quoted scalar is typed by its looks. */
export function load({ source: text = '', tag, type: style }: Scalar): Loaded {
  if (!tag ? style !== 'PLAIN' : STRING_TAG.test(tag)) return { type: 'string', text };
  if (tag && BINARY_TAG.test(tag)) return { type: 'string', text: Buffer.from(text, 'base64').toString() };
  if (tag && SYMBOL_TAG.test(tag)) return { type: 'symbol', text };
  if (tag && OBJECT_TAG.test(tag)) return { type: 'object', text };
  const type = psychType(text);
  return { type, text: type === 'symbol' ? symbolName(text) : text };
}
