import { closesBracket, opensBracket } from '../expression/cursor';
import { type Constants, ExpressionReader } from '../expression/reader';
import type { Token } from '../expression/token';
import { argumentList } from '../jinja-tags/read';
import type { Tag } from '../jinja-tags/scan';
import { DYNAMIC, emptySyntax, type Value } from '../syntax';

/** What a `trans` tag says after its name. */
export interface Head {
  /** What the message can be, for a tag that opens no block. */
  readonly messages: readonly Value[] | undefined;
  readonly domain: Value | undefined;
  /** It has Symfony's or Drupal's `with`. */
  readonly hasOptions: boolean;
}

/** `from` is phpMyAdmin's and Symfony's; the others are Symfony's. */
const CLAUSES = new Set(['from', 'with', 'into', 'count']);
const NO_KEYWORDS = { names: new Set<string>() };

export function headOf({ tokens }: Tag, constants: Constants): Head {
  const valuesIn = (code: readonly Token[] = []) =>
    new ExpressionReader(argumentList(code), 'jinja', NO_KEYWORDS, emptySyntax(), constants)
      .read()
      .map(({ values }) => values);
  const clauses = clausesIn(tokens);
  const [domain, afterDomain] = valuesIn(clauses.get('from'));
  return {
    messages: valuesIn(clauses.get(''))[0] ?? afterDomain,
    domain: domain && ((domain.length === 1 && domain[0]) || DYNAMIC),
    hasOptions: clauses.has('with'),
  };
}

/** The tokens after each word that starts a clause. Those before the first are under the empty word. */
function clausesIn(tokens: readonly Token[]): Map<string, Token[]> {
  let clause: Token[] = [];
  const clauses = new Map([['', clause]]);
  let depth = 0;
  tokens.forEach((token, index) => {
    depth += Number(opensBracket(token)) - Number(closesBracket(token));
    const isWord = depth === 0 && token.kind === 'name' && index < tokens.length - 1;
    if (isWord && CLAUSES.has(token.text) && !clauses.has(token.text)) {
      clause = [];
      clauses.set(token.text, clause);
    } else clause.push(token);
  });
  return clauses;
}
