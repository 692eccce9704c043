import {
  emptySyntax,
  literal,
  type MessageElement,
  type Model,
  type Parse,
  type Span,
  type SyntaxWarning,
} from '../syntax';
import { attributeKey, classOf, modelKey } from './keys';
import { findTables } from './tables';

/** What the gem's own task leaves out. */
const IGNORED_TABLES = ['sitemap_*', '*_versions', 'schema_migrations', 'sessions', 'delayed_jobs'];
const IGNORED_COLUMNS = ['id', 'type', 'created_at', 'updated_at', '*_id'];

const NO_TABLES: SyntaxWarning = {
  code: 'no-tables',
  message: 'this file has no create_table, so it gives no model attributes',
  remedy: 'name a schema in Ruby; `SCHEMA_FORMAT=ruby rails db:schema:dump` writes one',
  start: 0,
};

/** Rails leaves this in place of a table with a column of a type that it does not know. */
const UNDUMPED = /^# Could not dump table "([^"\n]+)"/gm;

/** Reads a Rails schema for the names of its models and their attributes. */
export const parseSchema: Parse = (source, { models = {} }) => {
  const syntax = emptySyntax();
  if (!source.includes('create_table')) return { ...syntax, warnings: [NO_TABLES] };
  const ignoredTable = anyOf([...IGNORED_TABLES, ...(models.ignoreTable ?? [])]);
  const ignoredColumn = anyOf([...IGNORED_COLUMNS, ...(models.ignoreColumn ?? [])]);

  const tables = findTables(source, syntax.warnings);
  const classes = classesByTable(models.classes ?? [], new Set(tables.map(({ name }) => name)));
  for (const table of tables) {
    const columns = table.columns.filter(({ name }) => !ignoredColumn.test(name));
    if (ignoredTable.test(table.name) || columns.length === 0) continue;
    for (const className of classes.get(table.name) ?? [classOf(table.name)]) {
      const { msgid, plural } = modelKey(className, models.classKeys ?? false);
      syntax.elements.push(messageAt(table, msgid, plural));
      for (const column of columns)
        syntax.elements.push(messageAt(column, attributeKey(className, column.name)));
    }
  }
  for (const { 1: name = '', index } of source.matchAll(UNDUMPED)) {
    if (!ignoredTable.test(name)) syntax.warnings.push(undumped(name, index));
  }
  return syntax;
};

/** Of a model's likely tables, it takes the first that exists and is not surely another's. */
function classesByTable(models: readonly Model[], existing: ReadonlySet<string>): Map<string, string[]> {
  const certain = new Set(models.flatMap(({ tables }) => (tables.length === 1 ? tables : [])));
  const classes = new Map<string, string[]>();
  for (const { name, tables } of models) {
    const table = tables.find((one) => existing.has(one) && !certain.has(one)) ?? tables[0] ?? '';
    classes.set(table, [...(classes.get(table) ?? []), name]);
  }
  return classes;
}

function undumped(table: string, start: number): SyntaxWarning {
  return {
    code: 'unread-block',
    message: `Rails could not dump the table ${table}, so its columns are not extracted`,
    remedy: `mark their names with N_() in a Ruby file, and add --ignore-table ${table}`,
    start,
  };
}

function messageAt({ start, end }: Span, msgid: string, plural?: string): MessageElement {
  return { start, end, msgid: literal(msgid, start), plural: plural ? literal(plural, start) : undefined };
}

/** In a pattern, `*` stands for any text. */
function anyOf(patterns: readonly string[]): RegExp {
  const sources = patterns.map((pattern) => pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*'));
  return new RegExp(`^(?:${sources.join('|')})$`);
}
