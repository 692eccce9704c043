export type { Entry } from '../catalog/entry';
export { type CompileOptions, type CompileResult, compile } from '../commands/compile/compile';
export { type ConvertOptions, type ConvertResult, convert } from '../commands/convert/convert';
export { type DiffOptions, type DiffResult, diff } from '../commands/diff/diff';
export type { Catalog } from '../commands/extract/catalogs';
export { type ExtractOptions, type ExtractResult, extract } from '../commands/extract/extract';
export { type InitOptions, type InitResult, init } from '../commands/init/init';
export { type LintOptions, type LintResult, lint } from '../commands/lint/lint';
export { type MergeOptions, type MergeResult, merge } from '../commands/merge/merge';
export { type StatsOptions, type StatsResult, stats } from '../commands/stats/stats';
export type { Diagnostic } from '../diagnostics/diagnostic';
export type { Plugin } from '../engine/plugins/plugin';
export type { Config } from '../options/options';
export { type SetupOptions, type SetupResult, setup } from '../workflows/setup/setup';
export { type SyncOptions, type SyncResult, sync } from '../workflows/sync/sync';
export {
  type CatalogEntry,
  type CompileCatalogOptions,
  type CompiledFile,
  compileCatalog,
  type MergeCatalogsResult,
  mergeCatalogs,
  type PoCatalog,
  readCatalog,
  writeCatalog,
} from './catalogs';
export type { KeywordSpec } from './keyword-spec';
export { type ParsedMessage, type ParseResult, Parser, type ParserOptions } from './parser';
