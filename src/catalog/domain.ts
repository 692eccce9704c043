import type { Problem } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/wording';

/** What some file system or other refuses, or reads as a path. */
const NOT_PLAIN = /^\.*$|[\p{Control}/\\:*?"<>|]|^(?:con|prn|aux|nul|com\d|lpt\d)$/iu;
const LONGEST_NAME = 250;

/** A domain becomes the name of a file, so it must be a plain one. */
export function domainProblem(domain: string): Problem | undefined {
  if (!NOT_PLAIN.test(domain) && Buffer.byteLength(domain) <= LONGEST_NAME) return undefined;
  return {
    code: 'bad-domain',
    message: `the domain ${quoted(domain)} is not a plain file name`,
    remedy: 'use letters, digits, dots, dashes and underscores',
  };
}
