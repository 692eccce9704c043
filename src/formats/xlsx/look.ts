/** How a new workbook looks to a translator. */
import type { Role } from '../sheets/headings';

/** Indexes into the `cellXfs` below. */
export const STYLE = { heading: '1', given: '2', wanted: '3', aside: '4' } as const;

/** Widths count characters. A column is as wide as its longest line, within these bounds. */
export const COLUMNS: Record<
  Role,
  { readonly style: string; readonly least: number; readonly most: number }
> = {
  key: { style: STYLE.aside, least: 8, most: 36 },
  source: { style: STYLE.given, least: 24, most: 56 },
  translation: { style: STYLE.wanted, least: 40, most: 56 },
  notes: { style: STYLE.aside, least: 10, most: 40 },
  review: { style: STYLE.wanted, least: 10, most: 20 },
  comments: { style: STYLE.wanted, least: 20, most: 40 },
  numbers: { style: STYLE.aside, least: 10, most: 24 },
  singular: { style: STYLE.aside, least: 10, most: 56 },
  references: { style: STYLE.aside, least: 12, most: 48 },
  flags: { style: STYLE.aside, least: 8, most: 24 },
};

const font = (look: string) => `<font>${look}<name val="Calibri"/></font>`;
const fill = (colour: string) =>
  `<fill><patternFill patternType="solid"><fgColor rgb="${colour}"/></patternFill></fill>`;
const edges = ['left', 'right', 'top', 'bottom'].map(
  (edge) => `<${edge} style="thin"><color rgb="FFD9D9D9"/></${edge}>`,
);
/** The number format 49 is "Text": what is typed into such a cell stays as it is typed. */
const textStyle = (fontId: number, fillId: number) =>
  `<xf numFmtId="49" fontId="${fontId}" fillId="${fillId}" borderId="1" xfId="0" applyNumberFormat="1" ` +
  'applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>';
const list = (name: string, ...items: string[]) =>
  `<${name} count="${items.length}">${items.join('')}</${name}>`;

/** The cells to be filled in are white, and the others grey. Excel reserves the first two fills. */
export const STYLES = [
  list(
    'fonts',
    font('<sz val="11"/>'),
    font('<b/><sz val="11"/>'),
    font('<sz val="10"/><color rgb="FF595959"/>'),
  ),
  list(
    'fills',
    '<fill><patternFill patternType="none"/></fill>',
    '<fill><patternFill patternType="gray125"/></fill>',
    fill('FFDDE6F0'),
    fill('FFF5F5F5'),
  ),
  list('borders', '<border/>', `<border>${edges.join('')}</border>`),
  list('cellStyleXfs', '<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'),
  list(
    'cellXfs',
    '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>',
    textStyle(1, 2),
    textStyle(0, 3),
    textStyle(0, 0),
    textStyle(2, 3),
  ),
  list('cellStyles', '<cellStyle name="Normal" xfId="0" builtinId="0"/>'),
].join('');
