export type { Entry } from './catalog/entry';
export type { Diagnostic } from './diagnostics/diagnostic';
export type { Catalog } from './extract/catalogs';
export { type ExtractOptions, type ExtractResult, extract } from './extract/extract';
export type { KeywordSpec } from './library/keyword-spec';
export { type ParsedMessage, type ParseResult, Parser, type ParserOptions } from './library/parser';
export type { Config } from './options/options';
