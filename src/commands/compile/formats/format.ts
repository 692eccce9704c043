import type { Entry } from '../../../catalog/entry';
import type { Problem } from '../../../diagnostics/diagnostic';
import type { Settings } from '../../../options/settings';

/** What ships of one catalog. */
export interface CompiledCatalog {
  readonly locale: string;
  readonly domain: string;
  readonly header: Entry | undefined;
  readonly pluralForms: string;
  readonly messages: readonly Entry[];
  /** For a format that `fallsBack`: the texts that can stand in for a message's own, the best first. */
  fallbacksOf?(entry: Entry): readonly string[];
}

/** The file that a catalog becomes. */
export interface Destination {
  readonly path: string;
  /** The catalog's own path. One that is compiled in memory has none. */
  readonly source?: string;
  readonly settings: Settings;
  /** Of the catalog. */
  warn(problem: Problem): void;
}

export interface CompiledFormat {
  /** A file's path in the output folder, unless the user says otherwise. */
  readonly fileName: string;
  /** The program has no source texts, so each message ships, if need be with a text of another locale. */
  readonly fallsBack?: boolean;
  contentOf(catalog: CompiledCatalog, destination: Destination): Buffer;
  /** Other files that the runtime looks for, by their paths. */
  companionsOf?(catalog: CompiledCatalog, destination: Destination): ReadonlyMap<string, Buffer>;
  /** Makes one file of several, if catalogs may share one. */
  joined?(contents: readonly Buffer[]): Buffer;
  /** The JSON that an import in a bundler gives, if a page cannot use the file itself. */
  importOf?(catalog: CompiledCatalog): Buffer;
}

export function json(value: unknown): Buffer {
  return Buffer.from(`${JSON.stringify(value)}\n`);
}

/** A plural's forms, or the one text of another message. */
export function textOf({ plural, translations }: Entry): string | readonly string[] | undefined {
  return plural === undefined ? translations[0] : translations;
}

/** For a runtime that copies keys by assignment, where `__proto__` would change what other messages give. */
export function withoutProto(catalog: CompiledCatalog, { warn }: Destination): CompiledCatalog {
  const messages = catalog.messages.filter(
    ({ msgid, context }) => msgid !== '__proto__' && context !== '__proto__',
  );
  if (messages.length < catalog.messages.length)
    warn({ code: 'not-held', message: '"__proto__" is left out, as this runtime cannot have it as a key' });
  return { ...catalog, messages };
}
