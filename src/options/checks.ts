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

/** Sphinx has a domain for each page, in folders. */
export function checkDomainPath(name: string): void {
  for (const part of name.split('/')) checkDomain(part);
}

export function checkFileName(pattern: string): void {
  const unknown = pattern.match(/\{[^{}]*\}/g)?.find((name) => name !== '{locale}' && name !== '{domain}');
  if (unknown) throw badOption(`${unknown} has no meaning in a file name`, 'use {locale} and {domain}');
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

export function checkTemplateName(pattern: string): void {
  if (pattern === 'none' || (/\.pot?$/.test(pattern) && !/\{(?!domain\})/.test(pattern))) return;
  throw badOption(
    `"${pattern}" is not the name of a template`,
    'end it in .pot or .po, with {domain} if there are several',
  );
}

/** `BUILT=GLOB`. Throws `Failure`. */
export function parseScript(pair: string): [built: string, sources: string] {
  const [, built, sources] = /^(?:\.\/)?([^=]+)=(?:\.\/)?(.+)$/.exec(pair) ?? [];
  if (built && sources) return [built, sources];
  throw badOption(`${quoted(pair)} is not a script and its sources`, 'write it like build/index.js=src/**');
}
