import type { Entry } from '../../catalog/entry';
import { templateHeader } from '../../catalog/header';
import type { Diagnostic, Outcome } from '../../diagnostics/diagnostic';
import { compareText } from '../../diagnostics/order';
import { writePoBytes } from '../../formats/po/write';
import type { Settings } from '../../options/settings';
import { collect, type Source } from '../../sources/collect';
import { ORDERS, templateEntry } from '../../sources/template-entry';

/** One domain's template. */
export interface Catalog {
  readonly domain: string;
  /** The messages, without the header. */
  readonly entries: readonly Entry[];
  /** The whole `.pot` file. */
  readonly text: string;
}

/** A catalog on its way to a file. */
export interface Template {
  readonly domain: string;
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
}

/** The result as the command line needs it, which is without the text. */
export interface ExtractRun extends Outcome, Omit<Built, 'diagnostics'> {
  readonly written: readonly string[];
  readonly deleted: readonly string[];
}

/** A template for each domain, by name. The default domain has one even if it is empty. */
export function templatesOf(
  sources: readonly Source[],
  settings: Settings,
  diagnostics: Diagnostic[],
): Template[] {
  const { defaultDomain, sort = 'msgid', addLocation } = settings;
  const domains = new Map([[defaultDomain, []], ...collect(sources, diagnostics)]);
  return [...domains]
    .sort(([a], [b]) => compareText(a, b))
    .map(([domain, messages]) => {
      const entries = messages.sort(ORDERS[sort]).map((message) => templateEntry(message, addLocation));
      return {
        domain,
        count: entries.length,
        entries,
        bytes: writePoBytes([templateHeader(settings), ...entries], settings),
      };
    });
}
