import type { Decoded } from '../system/decode';

/** A file's text, and whether its lines ended in CRLF before it was decoded. */
export interface SourceText extends Decoded {
  readonly hasCrlf?: boolean;
}
