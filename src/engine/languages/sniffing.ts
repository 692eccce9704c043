/** What the first bytes of a file say that its name does not. */
import { decode, markedEncoding } from '../../system/decode';
import { LANGUAGE_NAMES, LANGUAGES, type LanguageName } from './table';

/** As far as git looks for a NUL. */
const HEAD_BYTES = 8000;
const SHEBANG = /^#![ \t]*(.*)/;

export function isBinary(bytes: Buffer): boolean {
  return bytes.subarray(0, HEAD_BYTES).includes(0) && !markedEncoding(bytes);
}

/** Whether a file only shares its extension with the language. */
export function isOtherFormat(bytes: Buffer, language: LanguageName): boolean {
  const test = LANGUAGES[language].isOtherFormat;
  if (!test) return false;
  const head = bytes.subarray(0, 512);
  return test(markedEncoding(head) ? decode(head).text : head.toString('latin1'));
}

/** The language of the program that a script's first line names, as in `#!/usr/bin/env -S python3.12 -u`. */
export function languageOfScript(bytes: Buffer): LanguageName | undefined {
  const words = SHEBANG.exec(bytes.toString('latin1', 0, 256))?.[1]?.split(/\s+/) ?? [];
  const programs = words.map((word) => word.replace(/^.*\/|[\d.]+$/g, ''));
  return programs
    .map((program) => LANGUAGE_NAMES.find((name) => LANGUAGES[name].interpreters?.includes(program)))
    .find(Boolean);
}
