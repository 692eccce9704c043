import type { Entry } from '../../catalog/entry';
import { templateHeader } from '../../catalog/header';
import type { Diagnostic, Outcome } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { writePoBytes } from '../../formats/po/write';
import type { Settings } from '../../options/settings';
import { type Collected, collect, type Source } from '../../sources/collect';
import { inLinguiOrder } from '../../sources/lingui-order';
import { linguiEntry, linguiLayoutOf } from '../../sources/lingui-template';
import { ORDERS, templateEntry } from '../../sources/template-entry';

/** One domain's template. */
export interface Catalog {
  readonly domain: string;
  /** The name of its project, if there are `projects`. */
  readonly project?: string;
  /** The messages, without the header. */
  readonly entries: readonly Entry[];
  /** The whole `.pot` file. */
  readonly text: string;
}

/** A catalog on its way to a file. */
export interface Template {
  readonly domain: string;
  readonly project?: string | undefined;
  /** Its file, once that is known. */
  readonly path?: string | undefined;
  /** How many messages it has. */
  readonly count: number;
  /** One that comes from the cache has none. */
  readonly entries?: readonly Entry[];
  readonly bytes: Uint8Array;
}

/** All that comes of a tree's sources. */
export interface Built {
  readonly templates: readonly Template[];
  readonly fileCount: number;
  readonly diagnostics: readonly Diagnostic[];
  /** Advice for a run that found no message. */
  readonly hint?: string | undefined;
  /** What the cache has it under, if the tree alone has decided it. */
  readonly key?: string | undefined;
}

/** The result as the command line needs it, which is without the text. */
export interface ExtractRun extends Outcome, Omit<Built, 'diagnostics' | 'key'> {
  readonly written: readonly string[];
  readonly deleted: readonly string[];
}

/** Each domain's messages in their order, by its name. The default domain, or each that is asked for, is there even if it is empty. */
export function domainsOf(
  sources: readonly Source[],
  settings: Settings,
  diagnostics: Diagnostic[],
): Map<string, Collected[]> {
  const {
    defaultDomain,
    onlyDomain,
    preset,
    sort = preset?.includes('lingui') ? 'message' : 'msgid',
  } = settings;
  const sorted = (all: Collected[]) =>
    sort === 'msgid' || sort === 'file' ? all.sort(ORDERS[sort]) : inLinguiOrder(all, sort);
  const found = [...collect(sources, diagnostics)].filter(([domain]) => onlyDomain?.includes(domain) ?? true);
  const domains = [
    ...new Map([
      ...(onlyDomain ?? [defaultDomain]).map((domain): [string, Collected[]] => [domain, []]),
      ...found,
    ]),
  ];
  return new Map(domains.sort(([a], [b]) => compareText(a, b)).map(([domain, all]) => [domain, sorted(all)]));
}

/** With `reuse`, they have no entries. */
export function templatesOf(
  domains: ReadonlyMap<string, readonly Collected[]>,
  settings: Settings,
  reuse?: Reuse,
): Template[] {
  const header = templateHeader(settings);
  const entriesOf = (messages: readonly Collected[]) =>
    messages.map((one) => templateEntry(one, settings.addLocation));
  const layOut = (some: readonly Collected[]) =>
    Buffer.concat([Buffer.from('\n'), writePoBytes(entriesOf(some), settings)]);
  return [...domains].map(([domain, messages]) => {
    const count = messages.length;
    if (settings.preset?.includes('lingui')) {
      const entries = messages.map((one) => linguiEntry(one, templateEntry(one, 'never'), settings));
      const parts = [
        writePoBytes([header], settings),
        writePoBytes(entries, linguiLayoutOf(messages, settings)),
      ];
      return {
        domain,
        count,
        entries,
        bytes: Buffer.from(parts.filter(({ length }) => length > 0).join('\n')),
      };
    }
    if (reuse)
      return {
        domain,
        count,
        bytes: Buffer.concat([writePoBytes([header], settings), ...reuse(domain, messages, layOut)]),
      };
    const entries = entriesOf(messages);
    return { domain, count, entries, bytes: writePoBytes([header, ...entries], settings) };
  });
}

/** Gives a domain's entries as parts of a file, and has `layOut` make those that it lacks. */
export type Reuse = (
  domain: string,
  messages: readonly Collected[],
  layOut: (some: readonly Collected[]) => Uint8Array,
) => Uint8Array[];
