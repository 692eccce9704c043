import type { Runtime } from './runtime';
import type { Script } from './script';
import type * as Ttag from './ttag';
import { isTtagScript } from './ttag/sign';

const RUNTIMES: readonly Runtime[] = [
  {
    mayBeIn: isTtagScript,
    reader: ({ query }, renames) => new (require('./ttag') as typeof Ttag).TtagReader(query, renames),
  },
];

export function runtimesIn({ source, query, renames }: Omit<Script, 'typed'>): Runtime[] {
  return RUNTIMES.filter((runtime) => runtime.mayBeIn(source, query, renames));
}
