import type * as Lingui from './lingui';
import type * as Excerpt from './lingui/excerpt';
import { mayUseLingui } from './lingui/sign';
import type { Runtime } from './runtime';
import type { Script } from './script';
import type * as Ttag from './ttag';
import { isTtagScript } from './ttag/sign';

const RUNTIMES: readonly Runtime[] = [
  {
    mayBeIn: mayUseLingui,
    reader: (script, renames) => new (require('./lingui') as typeof Lingui).LinguiReader(script, renames),
    excerpt: (outline, query) =>
      (require('./lingui/excerpt') as typeof Excerpt).linguiExcerpt(outline, query),
  },
  {
    mayBeIn: isTtagScript,
    reader: ({ query }, renames) => new (require('./ttag') as typeof Ttag).TtagReader(query, renames),
  },
];

export function runtimesIn({ source, query, renames }: Omit<Script, 'typed'>): Runtime[] {
  return RUNTIMES.filter((runtime) => runtime.mayBeIn(source, query, renames));
}
