/** Reads, writes, merges and compiles a PO file in memory. Each function throws an `Error` with `code`, `file` and `line`. */

import type { MessageId } from '../catalog/entry';
import { type Entry, isHeader, keyOf } from '../catalog/entry';
import { groupedBy } from '../catalog/grouped';
import { fieldOf, fieldsOf, headerEntry, withField, withUtf8 } from '../catalog/header';
import { compiledCatalogOf } from '../commands/compile/compiled-catalog';
import { compiledFormatNamed } from '../commands/compile/formats/table';
import { eachOf } from '../commands/merge-driver/entry';
import { threeWayMerge } from '../commands/merge-driver/three-way';
import type { Problem } from '../diagnostics/diagnostic';
import { type Diagnostic, Failure } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/wording';
import { isWritable } from '../formats/po/catalog';
import { editPo } from '../formats/po/edit';
import { type PoFile, readPo } from '../formats/po/read';
import { writePoBytes } from '../formats/po/write';
import { filledIn, NESTED } from '../locales/folder';
import { FolderReader } from '../locales/reader';
import { soundTranslation } from '../locales/translations';
import { badOption } from '../options/checks';
import type { CompiledFormatName, Options, Written } from '../options/options';
import { settingsOf } from '../options/settings';
import { validateOptions } from '../options/validate';
import { orThrow } from './errors';

/** An entry that a program may change. It needs only its `msgid`, and for a translation its `translations`. */
export interface CatalogEntry {
  msgid: string;
  context?: string | undefined;
  plural?: string | undefined;
  /** One text, or one for each form of a plural. */
  translations: string[];
  /** The translator's, a line each. */
  comments?: string[];
  /** The programmer's, a line each. */
  notes?: string[];
  references?: string[];
  flags?: string[];
  previous?: Entry['previous'];
  obsolete?: boolean | undefined;
  /** Where it stood when it was read. */
  readonly line?: number | undefined;
}

export interface PoCatalog {
  /** The header's fields, such as `Language`. */
  headers: Record<string, string>;
  /** In the file's order, without the header. */
  entries: CatalogEntry[];
}

/** A key that survives a spread, and that JSON leaves out. */
const ORIGINAL = Symbol('original');
type Remembering = PoCatalog & { [ORIGINAL]?: { readonly file: PoFile; readonly name: string } };
const NAME = 'catalog.po';

/** Bytes are read in the charset that they state. `name` is for errors. */
export function readCatalog(source: string | Uint8Array, name = NAME): PoCatalog {
  const file = orThrow(() => readPo(bytesOf(source), name));
  const header = file.entries.find(isHeader);
  const catalog: Remembering = {
    headers: fieldsOf(header),
    entries: structuredClone(file.entries.filter((entry) => entry !== header)) as CatalogEntry[],
    [ORIGINAL]: { file, name },
  };
  return catalog;
}

/** Text has been decoded already, whatever its header says. */
function bytesOf(source: string | Uint8Array): Buffer {
  if (typeof source !== 'string') return Buffer.from(source);
  return Buffer.from(source.replace(/(Content-Type:[^\n]*?charset=)(?!CHARSET|utf-?8)[\w.:-]+/i, '$1UTF-8'));
}

export interface MergeCatalogsResult {
  readonly content: Uint8Array;
  /** The messages that have git's conflict marks round them. The header's msgid is empty. */
  readonly conflicts: readonly MessageId[];
}

/** Does the work of `potsmith merge-driver`. For a file that both sides added, `base` is empty. */
export function mergeCatalogs(
  versions: Record<'base' | 'ours' | 'theirs', string | Uint8Array>,
  name = NAME,
): MergeCatalogsResult {
  return orThrow(() => threeWayMerge(eachOf(versions, bytesOf), name));
}

/** Of a catalog that `readCatalog` gave, all that has not changed keeps its bytes. */
export function writeCatalog(catalog: PoCatalog): Uint8Array {
  const { file, name = NAME } = (catalog as Remembering)[ORIGINAL] ?? {};
  const old = file?.entries.find(isHeader);
  const [before, after] = [fieldsOf(old), catalog.headers];
  const changed = Object.keys({ ...before, ...after }).filter((field) => before[field] !== after[field]);
  const start = old ?? (file && changed.length === 0 ? undefined : withUtf8(headerEntry([], [])));
  return orThrow(() => {
    const bad = changed.find((field) => !/^[\w-]+$/.test(field) || /[\r\n]/.test(after[field] ?? ''));
    if (bad !== undefined)
      throw badOption(`the header's field ${quoted(bad)} needs a plain name, and a value on one line`);
    const header = start && changed.reduce((entry, field) => withField(entry, field, after[field]), start);
    const entries = [...(header ? [header] : []), ...catalog.entries.map((entry) => complete(entry, name))];
    if (!file || fieldOf(header, 'Content-Type') !== fieldOf(old, 'Content-Type'))
      return writePoBytes(entries.map((entry) => (entry === header ? withUtf8(entry) : entry)));
    const olds = groupedBy(file.entries, keyOf);
    return editPo(
      file,
      entries.map((entry) => ({ entry, old: olds.get(keyOf(entry))?.shift() })),
    );
  });
}

function complete(given: CatalogEntry, name: string): Entry {
  const { plural, translations, comments = [], notes = [], references = [], flags = [] } = given;
  const lines = (texts: readonly string[]) => texts.flatMap((text) => text.split(/\r?\n|\r/));
  const forms = translations?.length ? translations : plural === undefined ? [''] : ['', ''];
  const entry = {
    ...given,
    translations: forms,
    comments: lines(comments),
    notes: lines(notes),
    references: lines(references),
    flags: lines(flags),
  };
  isWritable(entry, {
    name,
    warn(problem) {
      throw new Failure({ ...problem, message: problem.message.replace('is left out', 'cannot be written') });
    },
  });
  return entry;
}

export interface CompileCatalogOptions
  extends Written<
    Pick<
      Options,
      'useFuzzy' | 'normalize' | 'fileName' | 'script' | 'linguiVersion' | 'linguiExplicitIdAsDefault'
    >
  > {
  /** By default `mo`. */
  readonly format?: CompiledFormatName;
  /** By default the header's `Language`. */
  readonly locale?: string;
  /** By default `default`. */
  readonly domain?: string;
  /** Hears of each warning. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

export interface CompiledFile {
  /** Its path in an output folder. */
  readonly name: string;
  readonly content: Uint8Array;
}

/** The files that `compile` would write. Only the format `wordpress` has more than one. */
export function compileCatalog(
  catalog: PoCatalog,
  options: CompileCatalogOptions = {},
): [CompiledFile, ...CompiledFile[]] {
  const { locale = catalog.headers.Language, domain = 'default', onDiagnostic, ...others } = options;
  const [bytes, name] = [
    Buffer.from(writeCatalog(catalog)),
    (catalog as Remembering)[ORIGINAL]?.name ?? NAME,
  ];
  return orThrow((diagnostics) => {
    if (!locale) throw badOption('the catalog has no Language', 'give the option locale');
    const cwd = process.cwd();
    const settings = settingsOf('compile', [{ options: validateOptions(others, cwd), base: cwd }], cwd);
    const format = compiledFormatNamed(settings.format);
    const file = { path: NAME, name, locale, domain, layout: NESTED };
    const contents = { templates: [], translations: [file] };
    const folder = {
      ...contents,
      whole: contents,
      convention: 'gettext',
      isBilingual: true,
      path: '.',
      name: '.',
    } as const;
    const translation = soundTranslation(
      new FolderReader(folder, { diagnostics, read: () => bytes }),
      file,
      diagnostics,
    );
    if (!translation) return undefined as never;
    const compiled = compiledCatalogOf(translation, settings, diagnostics, format.fallsBack ? [] : undefined);
    const path = filledIn(settings.fileName ?? format.fileName, locale, domain);
    const destination = {
      path,
      settings,
      warn: (problem: Problem) => void diagnostics.push({ ...problem, severity: 'warning', file: name }),
    };
    const companions = [...(format.companionsOf?.(compiled, destination) ?? [])];
    return [
      { name: path, content: format.contentOf(compiled, destination) },
      ...companions.map(([at, content]) => ({ name: at, content })),
    ];
  }, onDiagnostic);
}
