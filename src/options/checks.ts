import { domainProblem } from '../catalog/domain';
import { Failure } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/wording';
import type * as Formats from '../formats/table';
import { isKnownEncoding } from '../system/decode';

export function badOption(message: string, remedy?: string): Failure {
  return new Failure({ code: 'bad-option', message, remedy });
}

export function checkDomain(name: string): void {
  const problem = domainProblem(name);
  if (problem) throw new Failure(problem);
}

export function checkEncoding(name: string): void {
  if (isKnownEncoding(name)) return;
  throw badOption(`"${name}" is not a known encoding`, 'use a name such as UTF-8, ISO-8859-1 or Shift_JIS');
}

export function checkOneLine(text: string): void {
  if (/\p{Control}/u.test(text))
    throw badOption(`${quoted(text)} cannot stand in the header: it is not one line`);
}

export function checkFormat(name: string): void {
  (require('../formats/table') as typeof Formats).checkFormatName(name);
}
