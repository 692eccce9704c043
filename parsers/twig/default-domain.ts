/** Symfony's `{% trans_default_domain "harbour" %}`, which holds in its block, or in the rest of its file and all blocks. */
import type { Tag } from '../jinja-tags/scan';
import { countBefore } from '../line-index';
import { type Call, DYNAMIC, literal, type Span, type Syntax, type Value } from '../syntax';

/** A template, or a block or macro. An `embed` and a component's content are templates of their own. */
interface Scope {
  domain?: Value;
  /** A block or macro is compiled after its template's body, so it starts with the last domain of that. */
  readonly template?: Scope;
}

/** The state of the scope that holds from `start` on. */
interface Change extends Readonly<Scope> {
  readonly start: number;
}

const SCOPE_END = /^end(?:block|macro|embed|component)$/;

/** Gives the domain to each `trans` tag and filter that names none. */
export function withDefaultDomains(found: Syntax, tags: readonly Tag[]): Syntax {
  if (!tags.some(({ name }) => name?.text === 'trans_default_domain')) return found;
  const changes = changesIn(tags.toSorted((a, b) => a.start - b.start));
  const domainAt = ({ start }: Span) => {
    const change = changes[countBefore(changes, (one) => one.start <= start) - 1];
    return change?.domain ?? change?.template?.domain;
  };
  const inDomain = (call: Call): Call => {
    const domain = call.name === 'trans' && domainAt(call);
    const last = { start: call.end, end: call.end, role: 'domain' } as const;
    return domain ? { ...call, args: [...call.args, { ...last, values: [domain] }] } : call;
  };
  return {
    ...found,
    calls: found.calls.map(inDomain),
    elements: found.elements.map((element) => ({ ...element, domain: element.domain ?? domainAt(element) })),
  };
}

function changesIn(tags: readonly Tag[]): Change[] {
  const changes: Change[] = [];
  const outer: Scope[] = [];
  let scope: Scope = {};
  for (const { name, tokens, start, end } of tags) {
    const statement = name?.text ?? '';
    const template = scope.template ?? scope;
    if (statement === 'trans_default_domain') {
      const [only, more] = tokens;
      scope.domain = only?.kind === 'string' && !more ? literal(only.text, only.start) : DYNAMIC;
    } else if (statement === 'block' && tokens.length > 1) {
      // A block that has its content after its name has no end tag.
      changes.push({ start, template });
    } else if (SCOPE_END.test(`end${statement}`)) {
      outer.push(scope);
      scope = statement === 'block' || statement === 'macro' ? { template } : {};
    } else if (SCOPE_END.test(statement)) scope = outer.pop() ?? scope;
    else continue;
    changes.push({ ...scope, start: end });
  }
  return changes;
}
