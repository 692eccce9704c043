/** A new workbook of one sheet. */
import type { Role } from '../sheets/headings';
import type { Table } from '../sheets/lay-out';
import { cellXml, referenceTo } from './cell';
import { COLUMNS, STYLE, STYLES } from './look';
import { zip } from './zip';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MARGIN = 3;

export function workbookOf(table: Table): Buffer {
  const tabs = '<sheets><sheet name="Translations" sheetId="1" r:id="rId1"/></sheets>';
  const parts = {
    '[Content_Types].xml': contentTypes({
      workbook: 'sheet.main',
      'worksheets/sheet1': 'worksheet',
      styles: 'styles',
    }),
    '_rels/.rels': links({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews>${tabs}</workbook>`,
    'xl/_rels/workbook.xml.rels': links({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}">${STYLES}</styleSheet>`,
    'xl/worksheets/sheet1.xml': worksheet(table),
  };
  return zip(Object.entries(parts).map(([name, xml]) => [name, Buffer.from(DECLARATION + xml)]));
}

function worksheet(table: Table): string {
  const { roles, rows } = table;
  const extent = `A1:${referenceTo(roles.length - 1, rows.length)}`;
  const lines = rows.map((cells, at) => {
    const xml = roles.map((role, column) =>
      cellXml(
        referenceTo(column, at + 1),
        cells[column] ?? '',
        at === 0 ? STYLE.heading : COLUMNS[role].style,
      ),
    );
    return `<row r="${at + 1}">${xml.join('')}</row>`;
  });
  return [
    `<worksheet xmlns="${MAIN}"><dimension ref="${extent}"/>`,
    `<sheetViews><sheetView workbookViewId="0">${frozenPane(roles)}</sheetView></sheetViews>`,
    `<cols>${roles.map((role, column) => columnXml(role, column, table)).join('')}</cols>`,
    `<sheetData>${lines.join('')}</sheetData>`,
    // Excel would offer to turn each text that looks like a number or a date into one.
    `<ignoredErrors><ignoredError sqref="${extent}" numberStoredAsText="1" twoDigitTextYear="1"/></ignoredErrors>`,
    '</worksheet>',
  ].join('');
}

/** The header stays in sight, and so do the key and the source where there are languages to scroll through. */
function frozenPane(roles: readonly Role[]): string {
  return roles.indexOf('translation') === roles.lastIndexOf('translation')
    ? '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
    : '<pane xSplit="2" ySplit="1" topLeftCell="C2" activePane="bottomRight" state="frozen"/>';
}

function columnXml(role: Role, column: number, { rows }: Table): string {
  const { least, most } = COLUMNS[role];
  const lines = rows.flatMap((cells) => cells[column]?.split('\n') ?? []);
  const width = Math.min(
    most,
    lines.reduce((widest, { length }) => Math.max(widest, length + MARGIN), least),
  );
  // The column's own style is for the rows that a translator adds.
  return `<col min="${column + 1}" max="${column + 1}" width="${width}" customWidth="1" style="${STYLE.wanted}"/>`;
}

function contentTypes(kinds: Record<string, string>): string {
  const overrides = Object.entries(kinds).map(
    ([part, kind]) =>
      `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  return [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...overrides,
    '</Types>',
  ].join('');
}

function links(targets: Record<string, string>): string {
  const items = Object.entries(targets).map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}
