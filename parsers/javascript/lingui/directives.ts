import { countBefore } from '../../line-index';
import type { Comment } from '../../syntax';

/** What `lingui-set` comments give the macros below them. */
export interface Defaults {
  readonly context?: string;
  readonly comment?: string;
  readonly idPrefix?: string;
}

const DIRECTIVE = /^\/[/*]\s*lingui-(set|reset)(?![\w-])/;
const SETTING = /\b(context|comment|idPrefix)="([^"]*)"/g;

/** The defaults at each position. A directive holds from the start of its own line. */
export function defaultsLookup(comments: readonly Comment[], source: string): (at: number) => Defaults {
  const changes: { start: number; defaults: Defaults }[] = [];
  for (const { start, end, text } of comments) {
    const [, verb] = DIRECTIVE.exec(source.slice(start, end)) ?? [];
    if (!verb) continue;
    const given = Object.fromEntries(Array.from(text.matchAll(SETTING), ([, name, value]) => [name, value]));
    const kept = verb === 'set' ? changes.at(-1)?.defaults : {};
    changes.push({ start: source.lastIndexOf('\n', start) + 1, defaults: { ...kept, ...given } });
  }
  return (at) => changes[countBefore(changes, ({ start }) => start <= at) - 1]?.defaults ?? {};
}
