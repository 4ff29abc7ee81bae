import { zipSync } from 'fflate';

type Cell = string | number;

const cellXml = (cell: Cell, address: string): string =>
  typeof cell === 'number'
    ? `<c r="${address}"><v>${cell}</v></c>`
    : `<c r="${address}" t="inlineStr"><is><t>${cell.replaceAll('&', '&amp;')}</t></is></c>`;

/** Rows of up to 26 cells, as a sheet's XML has them. */
export function rowsXml(rows: Cell[][]): string {
  const cells = (row: Cell[], r: number) => row.map((cell, c) => cellXml(cell, String.fromCharCode(65 + c) + r));
  return rows.map((row, index) => `<row r="${index + 1}">${cells(row, index + 1).join('')}</row>`).join('');
}

/** An .xlsx file, from each sheet's name and rows. */
export function workbookOf(sheets: Record<string, string>): Uint8Array {
  const each = (xml: (name: string, n: number) => string) =>
    Object.keys(sheets)
      .map((name, i) => xml(name, i + 1))
      .join('');
  const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATION}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="${RELATION}/worksheet" Target="worksheets/${n}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, i) => [
        `xl/worksheets/${i + 1}.xml`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)])), {
    level: 1,
  });
}
