import type { Diagnostic } from '../diagnostics/diagnostic';

const problem = (severity: Diagnostic['severity'], code: string, message: string, remedy: string) =>
  ({ severity, code, message, remedy }) satisfies Diagnostic;

/** Everything that the engine can find wrong with a call. */
export const PROBLEMS = {
  interpolated: problem(
    'warning',
    'interpolated-message',
    'this message is built at run time, so it can never be translated',
    'write it as one literal with a placeholder, and fill that in after translating',
  ),
  dynamicMessage: problem(
    'note',
    'dynamic-message',
    'the message is not a literal',
    'mark each value with N_() where it is written, and this line with a potsmith-ignore comment',
  ),
  dynamicPlural: problem(
    'warning',
    'dynamic-plural',
    'the plural is not a literal, so the message is not extracted',
    'write the plural as a literal',
  ),
  dynamicContext: problem(
    'warning',
    'dynamic-context',
    'the context is not a literal, so the message is not extracted',
    'write the context as a literal',
  ),
  dynamicDomain: problem(
    'warning',
    'dynamic-domain',
    'the domain is not a literal, so the message goes to the default domain',
    'write the domain as a literal, or give these files a defaultDomain of their own',
  ),
  missingArgument: problem(
    'warning',
    'missing-argument',
    'the call has too few arguments for its keyword, so nothing is extracted',
    'pass them all, or describe this function with --keyword',
  ),
  empty: problem(
    'warning',
    'empty-message',
    'the empty msgid is reserved: looking it up returns the header',
    'use an empty string without translating it',
  ),
  unwritable: problem(
    'warning',
    'unwritable-message',
    'the message holds NUL, U+0004 or text that is not Unicode, which no catalog can, so it is not extracted',
    'take that character out of the message',
  ),
  carriageReturn: problem(
    'warning',
    'carriage-return',
    "this file's lines end in CRLF, so the program looks up a carriage return that the msgid does not have",
    'save the file with LF line ends, or write the message on one line',
  ),
  undecodable: problem(
    'error',
    'encoding',
    "the message or its note has bytes that are not valid in the file's encoding",
    'save the file as UTF-8, or name its encoding with --from-code',
  ),
};
