import { type Argument, NONE } from '../syntax';
import { hasText } from '../values';
import type { KeywordArgument, WrittenArguments } from './arguments';

/** The names that a parameter has in the standard library, Django, Babel and their wrappers. */
type Parameter = readonly string[];

const DOMAIN: Parameter = ['domain'];
const CONTEXT: Parameter = ['context', 'msgctxt', 'ctx'];
const MESSAGE: Parameter = ['message', 'singular', 'msgid', 'msgid1', 'string', 'text', 'msg'];
const PLURAL: Parameter = ['plural', 'msgid2', 'msgid_plural'];
const QUALIFIERS = [...DOMAIN, ...CONTEXT, ...PLURAL];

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

export interface OrderedArguments {
  readonly args: Argument[];
  /** True if writing the keyword arguments in another order could give another message. */
  readonly isGuess: boolean;
}

/**
 * Gives keyword arguments the positions that keyword specs count. Those that name a known parameter
 * take its place; the others fill the places left, in the order written, as in GNU xgettext.
 */
export function inParameterOrder(name: string, { positional, keywords }: WrittenArguments): OrderedArguments {
  const [first] = keywords;
  if (!first) return { args: positional, isGuess: false };
  const signature = signatureOf(name);
  if (!signature)
    return { args: [...positional, ...keywords], isGuess: dependsOnOrder(positional, keywords) };

  const named = signature
    .slice(positional.length)
    .map((parameter) => keywords.find(({ keyword }) => parameter.includes(keyword)));
  const others = keywords.filter((argument) => !named.includes(argument));
  const isGuess = named.includes(undefined) && others.length > 1 && others.some(holdsText);
  // A wrapper may have a default for a parameter, and those after it must keep their places.
  const absent = { start: first.start, end: first.start, values: [NONE] };
  const placed = named.map((argument) => argument ?? others.shift() ?? absent);
  return { args: [...positional, ...placed, ...others], isGuess };
}

/** For a function whose parameters are unknown. */
function dependsOnOrder(positional: readonly Argument[], keywords: readonly KeywordArgument[]): boolean {
  if (!positional.some(holdsText)) return keywords.slice(1).some(holdsText);
  // After the message, most keyword arguments only fill its placeholders.
  const qualifiesMessage = (argument: KeywordArgument) =>
    holdsText(argument) && QUALIFIERS.includes(argument.keyword);
  return keywords.length > 1 && keywords.some(qualifiesMessage);
}

function holdsText({ values }: Argument): boolean {
  return hasText(values);
}
