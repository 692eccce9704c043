/** Symfony's `{% trans_default_domain "harbour" %}`, which holds to the end of its block or file. */
import type { Tag } from '../jinja-tags/scan';
import { countBefore } from '../line-index';
import { type Call, DYNAMIC, literal, type Span, type Syntax, type Value } from '../syntax';

interface Change {
  readonly start: number;
  readonly domain: Value | undefined;
}

/** Gives the domain to each `trans` tag and filter that names none. */
export function withDefaultDomains(found: Syntax, tags: readonly Tag[]): Syntax {
  const changes = changesIn(tags);
  if (changes.every(({ domain }) => !domain)) return found;
  const domainAt = ({ start }: Span) =>
    changes[countBefore(changes, (change) => change.start <= start) - 1]?.domain;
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
  const outer: Change['domain'][] = [];
  for (const { name, tokens, start } of tags) {
    const only = tokens.length === 1 ? tokens[0] : undefined;
    // A block that has its content after its name has no end tag.
    if (name?.text === 'block' && only) outer.push(changes.at(-1)?.domain);
    if (name?.text === 'endblock') changes.push({ start, domain: outer.pop() });
    if (name?.text === 'trans_default_domain') {
      changes.push({ start, domain: only?.kind === 'string' ? literal(only.text, only.start) : DYNAMIC });
    }
  }
  return changes;
}
