/** Finds the tables of a `db/schema.rb`. Rails writes that file, so its statements have few forms. */
import { lineEnd, matchAt } from '../ruby/characters';
import { isCode } from '../ruby/layout';
import { scanRuby } from '../ruby/scanner';
import type { Span, SyntaxWarning } from '../syntax';

export interface Named extends Span {
  readonly name: string;
}

export interface Table extends Named {
  readonly columns: Named[];
}

/** `create_table`, a method of the block's parameter, or the `end` of the block. */
const STATEMENT = /^[ \t]*(?:(create_table)\b|[a-z_]\w*\.(\w+)|end\b)/gm;
/** A string or a symbol. No database allows a name as long as this does. */
const NAME = String.raw`(?:"([^"\\#\n]{1,255})"|'([^'\\\n]{1,255})'|:(\w{1,255})\b)`;
const FIRST_NAME = new RegExp(`[ \\t]*(?:\\(\\s*)?${NAME}`, 'y');
const NEXT_NAME = new RegExp(`[ \\t]*,[ \\t]*${NAME}(?!:|[ \\t]*=>)`, 'y');
/** A key of one column is not listed among the others. */
const PRIMARY_KEY = new RegExp(`\\bprimary_key(?::| =>) ${NAME}`, 'g');
/** These add no column that a dump would not list by itself. */
const NO_COLUMN = /^(?:index|\w+_constraint|(?:foreign|unique)_key|references|belongs_to|timestamps)$/;

export function findTables(source: string, warnings: SyntaxWarning[]): Table[] {
  const layout = scanRuby(source, false);
  const tables: Table[] = [];
  let table: Table | undefined;
  for (const { 0: head, 1: opens, 2: method, index } of source.matchAll(STATEMENT)) {
    const headEnd = index + head.length;
    if (!isCode(layout, headEnd - 1)) continue;
    if (opens) {
      const named = nameAt(source, headEnd, warnings);
      table = named && { ...named, columns: primaryKey(source, named) };
      if (table) tables.push(table);
    } else if (!method) table = undefined;
    else if (table && !NO_COLUMN.test(method)) {
      // `t.string :a, :b` adds two columns, but the second argument of `t.column` is a type.
      for (let column = nameAt(source, headEnd, warnings); column; ) {
        table.columns.push(column);
        column = method === 'column' ? undefined : matchName(NEXT_NAME, source, column.end);
      }
    }
  }
  return tables;
}

function matchName(pattern: RegExp, source: string, start: number): Named | undefined {
  const match = matchAt(pattern, source, start);
  return match ? { name: nameIn(match), start, end: start + match[0].length } : undefined;
}

function nameAt(source: string, start: number, warnings: SyntaxWarning[]): Named | undefined {
  const named = matchName(FIRST_NAME, source, start);
  if (named) return named;
  warnings.push({
    code: 'unread-block',
    message: 'this table or column has no plain name, so it is not extracted',
    remedy: 'name the file that `rails db:schema:dump` writes',
    start,
  });
  return undefined;
}

function primaryKey(source: string, table: Span): Named[] {
  const match = matchAt(PRIMARY_KEY, source.slice(table.end, lineEnd(source, table.end)), 0);
  if (!match) return [];
  const start = table.end + match.index;
  return [{ name: nameIn(match), start, end: start + match[0].length }];
}

function nameIn([, double, single, symbol]: RegExpExecArray): string {
  return double ?? single ?? symbol ?? '';
}
