import type { CellEdit, Row } from './grid';
import { type Column, type Header, type Places, placesOf } from './header';
import { headingOf, type Role, SHARED } from './headings';

/** A sheet while it is being edited: it grows rows and columns as they are needed, and remembers what changed. */
export class Draft {
  readonly #rows: Map<number, Row>;
  readonly #changed = new Map<string, CellEdit>();
  readonly #columns: Column[];
  readonly #places = new Map<string | undefined, Places>();
  #height: number;
  #width: number;

  constructor(
    rows: readonly Row[],
    readonly header: Header,
  ) {
    const used = rows.filter(({ cells }) => cells.some(Boolean));
    this.#rows = new Map(rows.map((row) => [row.number, row]));
    this.#columns = [...header.columns];
    this.#height = used.at(-1)?.number ?? 0;
    this.#width = used.reduce((widest, { cells }) => Math.max(widest, cells.findLastIndex(Boolean) + 1), 0);
  }

  get edits(): CellEdit[] {
    return [...this.#changed.values()];
  }

  addRow(): number {
    return ++this.#height;
  }

  has(role: Role, locale: string | undefined): boolean {
    return this.#placesOf(locale)[role] !== undefined;
  }

  get(row: number, role: Role, locale: string | undefined): string {
    const column = this.#placesOf(locale)[role] ?? -1;
    return this.#changed.get(`${row},${column}`)?.text ?? this.#rows.get(row)?.cells[column] ?? '';
  }

  set(row: number, role: Role, locale: string | undefined, text: string): void {
    if (text === this.get(row, role, locale)) return;
    this.#put({ row, column: this.#placesOf(locale)[role] ?? this.#addColumn(role, locale), text });
  }

  #put(edit: CellEdit): void {
    this.#changed.set(`${edit.row},${edit.column}`, edit);
  }

  #addColumn(role: Role, asked: string | undefined): number {
    const namesLocales = this.#columns.some((column) => column.role === 'translation' && column.locale);
    const locale = namesLocales && !SHARED.some((shared) => shared === role) ? asked : undefined;
    const index = this.#width++;
    this.#columns.push({ role, locale, index });
    this.#places.clear();
    this.#put({ row: this.header.row.number, column: index, text: headingOf(role, locale) });
    return index;
  }

  #placesOf(locale: string | undefined): Places {
    const places = this.#places.get(locale) ?? placesOf({ ...this.header, columns: this.#columns }, locale);
    this.#places.set(locale, places);
    return places;
  }
}
