import { NONE, type Value } from '../../parsers/syntax';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Texts } from './extraction';
import type { Roles } from './keywords/match';
import { PROBLEMS } from './problems';
import { WHITESPACE, type Whitespace } from './whitespace';

/** A message's texts, and where its msgid's literal starts. */
export interface Found extends Texts {
  readonly start: number;
}

/** NUL ends a string in an MO file, and U+0004 separates the context there. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to find
const UNWRITABLE = /[\0\x04\p{Surrogate}]/u;

/** Every message that a call with these roles can look up. What cannot be extracted is reported. */
export function textsOf(
  roles: Roles,
  whitespace: Whitespace,
  report: (problem: Diagnostic) => void,
): Found[] {
  const normalise = WHITESPACE[whitespace];
  const found: Found[] = [];
  for (const [branch, msgid] of roles.msgid.entries()) {
    if (msgid.kind !== 'literal') {
      if (msgid.kind === 'interpolated') report(PROBLEMS.interpolated);
      else if (msgid.kind === 'dynamic' || roles.msgid.length === 1) report(PROBLEMS.dynamicMessage);
      continue;
    }
    // In `_(name || '')`, the empty text is no message of anybody's.
    if (msgid.text === '' && roles.msgid.some(({ kind }) => kind === 'dynamic')) continue;
    // `ngettext(a ? 'cat' : 'dog', a ? 'cats' : 'dogs')` pairs its branches in order.
    const plurals =
      roles.plural.length === roles.msgid.length ? [roles.plural[branch] ?? NONE] : roles.plural;
    for (const plural of known(plurals, () => report(PROBLEMS.dynamicPlural))) {
      for (const context of known(roles.context, () => report(PROBLEMS.dynamicContext))) {
        for (const domain of domainsOf(roles.domain, report)) {
          const texts = {
            msgid: normalise(msgid.text),
            plural: plural && normalise(plural),
            context,
            domain,
            start: msgid.start,
          };
          const problem = problemWith(texts);
          if (problem) report(problem);
          else found.push(texts);
        }
      }
    }
  }
  return found;
}

/** The texts that a role can have, with `undefined` for none. */
function known(values: readonly Value[], onUnknown: () => void): (string | undefined)[] {
  if (values.length === 0) return [undefined];
  return values.flatMap((value) => {
    if (value.kind === 'literal') return [value.text];
    if (value.kind === 'none') return [undefined];
    onUnknown();
    return [];
  });
}

function domainsOf(values: readonly Value[], report: (problem: Diagnostic) => void): (string | undefined)[] {
  if (values.length === 0) return [undefined];
  const unknown: undefined[] = [];
  const domains = known(values, () => {
    report(PROBLEMS.dynamicDomain);
    unknown[0] = undefined;
  });
  return [...domains, ...unknown];
}

function problemWith({ msgid, plural = '', context = '' }: Texts): Diagnostic | undefined {
  if (msgid === '') return PROBLEMS.empty;
  const isUnwritable = UNWRITABLE.test(msgid) || UNWRITABLE.test(plural) || UNWRITABLE.test(context);
  return isUnwritable ? PROBLEMS.unwritable : undefined;
}
