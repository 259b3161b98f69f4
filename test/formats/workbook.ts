import { strToU8, zipSync } from 'fflate';

/** `{ xml }` is a cell's attributes and content, as Excel writes errors, dates and formulas. */
export type WorkbookCell = string | number | null | { xml: string };

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** An xlsx file of up to 26 columns. A sheet given as text is the XML of its rows,
 * and `looks` is XML that follows them. */
export function workbook(
  sheets: Record<string, WorkbookCell[][] | string>,
  level: 0 | 6 = 6,
  looks = '',
) {
  const strings: string[] = [];
  const cellXml = (cell: WorkbookCell, address: string): string => {
    if (cell === null) return '';
    if (typeof cell === 'object') return `<c r="${address}" ${cell.xml}</c>`;
    if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
    return `<c r="${address}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
  };
  const rowXml = (cells: WorkbookCell[], at: number): string => {
    const content = cells.map((cell, column) =>
      cellXml(cell, String.fromCharCode(65 + column) + (at + 1)),
    );
    return `<row r="${at + 1}">${content.join('')}</row>`;
  };

  const names = Object.keys(sheets);
  const parts: Record<string, string> = {};
  Object.values(sheets).forEach((rows, at) => {
    const data = typeof rows === 'string' ? rows : rows.map(rowXml).join('');
    parts[`xl/worksheets/sheet${at + 1}.xml`] =
      `<worksheet xmlns="${MAIN}"><sheetData>${data}</sheetData>${looks}</worksheet>`;
  });
  const listed = names.map(
    (name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`,
  );
  const related = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const relations = [
    ...names.map((_, at) => related(`r${at}`, 'worksheet', `worksheets/sheet${at + 1}.xml`)),
    related('strings', 'sharedStrings', 'sharedStrings.xml'),
    related('styles', 'styles', 'styles.xml'),
  ];
  const shared = strings.map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`);
  Object.assign(parts, {
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${shared.join('')}</sst>`,
    // Style 1 is a date, and style 2 a percentage.
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="9"/></cellXfs></styleSheet>`,
  });
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { level, mtime: '2020-01-01' });
}
