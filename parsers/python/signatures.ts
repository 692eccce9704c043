import type { Argument } from '../syntax';
import { hasText } from '../values';
import type { WrittenArguments } from './arguments';

/** The names that a parameter has in the standard library, Django, Babel and their wrappers. */
type Parameter = readonly string[];

const DOMAIN: Parameter = ['domain'];
const CONTEXT: Parameter = ['context', 'msgctxt'];
const MESSAGE: Parameter = ['message', 'singular', 'msgid', 'msgid1', 'string', 'text', 'msg'];
const PLURAL: Parameter = ['plural', 'msgid2', 'msgid_plural'];

/** The letters before `gettext` tell which parameters there are beside the message. */
const GETTEXT_FAMILY = /^(?:lazy_)?[lu]?(?<d>dc?)?(?<n>n)?(?<p>p)?gettext(?:_lazy|_noop)?$/;

function signatureOf(name: string): Parameter[] | undefined {
  if (name === '_' || name === 'N_') return [MESSAGE];
  const letters = GETTEXT_FAMILY.exec(name)?.groups;
  if (!letters) return undefined;
  return [
    ...(letters.d ? [DOMAIN] : []),
    ...(letters.p ? [CONTEXT] : []),
    MESSAGE,
    ...(letters.n ? [PLURAL] : []),
  ];
}

/**
 * Gives keyword arguments the positions that keyword specs count. Those that name a known parameter
 * take its place; the others fill the places left, in the order written, as in GNU xgettext.
 */
export function inParameterOrder(name: string, { positional, keywords }: WrittenArguments): Argument[] {
  if (keywords.length === 0) return positional;
  const named = (signatureOf(name) ?? [])
    .slice(positional.length)
    .map((parameter) => keywords.find(({ keyword }) => parameter.includes(keyword)));
  const others = keywords.filter((argument) => !named.includes(argument));
  const placed = named.flatMap((argument) => argument ?? others.shift() ?? []);
  return [...positional, ...placed, ...others];
}

/** True if nothing but the order written tells which of several strings is the message. */
export function isOrderGuessed(name: string, { positional, keywords }: WrittenArguments): boolean {
  if (positional.length > 0 || signatureOf(name)) return false;
  return keywords.filter(({ values }) => hasText(values)).length > 1;
}
