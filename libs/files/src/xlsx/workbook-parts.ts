import { MAX_DECIMALS } from '@gearcheck/tolerance/core';
import { escapeText } from './xml';

const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
export const XLSX_MEDIA_TYPE = `${MEDIA}.sheet`;

/** Indexes into the cell styles below. A number with n decimals has the style `number + n`. */
export const STYLE = { header: 1, text: 2, time: 3, number: 4 } as const;

const FIRST_CUSTOM_FORMAT = 164;
const TEXT_FORMAT = 49;
const FORMATS = [
  'yyyy\\-mm\\-dd\\ hh:mm:ss',
  ...Array.from({ length: MAX_DECIMALS + 1 }, (_, places) => (0).toFixed(places)),
];

/** Added to the style of a text or a number, it gives the same in bold red on pink. */
export const MARKED = 1 + FORMATS.length;
const MARK_FONT = 2;
const MARK_FILL = 2;

const list = (tag: string, items: string[]): string =>
  `<${tag} count="${items.length}">${items.join('')}</${tag}>`;
const style = (format: number, font = 0, inner = ''): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="${font === MARK_FONT ? MARK_FILL : 0}" borderId="0" xfId="0" applyNumberFormat="1"` +
  `${font ? ' applyFont="1" applyFill="1"' : ''}${inner && ' applyAlignment="1"'}>${inner}</xf>`;

const STYLES = [
  `<styleSheet ${MAIN}>`,
  list(
    'numFmts',
    FORMATS.map((code, index) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${code}"/>`),
  ),
  list(
    'fonts',
    ['<sz val="11"/>', '<b/><sz val="11"/>', '<b/><sz val="11"/><color rgb="FF9C0006"/>'].map(
      (look) => `<font>${look}<name val="Calibri"/></font>`,
    ),
  ),
  list('fills', [
    ...['none', 'gray125'].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
    '<fill><patternFill patternType="solid"><fgColor rgb="FFFFC7CE"/></patternFill></fill>',
  ]),
  list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
  list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
  list('cellXfs', [
    style(0),
    style(TEXT_FORMAT, 1, '<alignment vertical="top" wrapText="1"/>'),
    ...[0, MARK_FONT].flatMap((font) => [
      style(TEXT_FORMAT, font),
      ...FORMATS.map((_, index) => style(FIRST_CUSTOM_FORMAT + index, font)),
    ]),
  ]),
  '</styleSheet>',
].join('');

const relationships = (links: [kind: string, target: string][]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links
    .map(
      ([kind, to], index) =>
        `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${to}"/>`,
    )
    .join('')}</Relationships>`;

export const sheetPath = (index: number): string => `xl/worksheets/sheet${index + 1}.xml`;

/** The top of a sheet whose first `frozen` rows stay in view. */
export const sheetStart = (widths: number[], frozen: number): string =>
  `${PROLOGUE}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">` +
  `<pane ySplit="${frozen}" topLeftCell="A${frozen + 1}" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>` +
  widths
    .map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`)
    .join('') +
  '</cols><sheetData>';

export const SHEET_END = '</sheetData></worksheet>';

/** Everything but the sheets, by path. It is written last, when their number is known. */
export function workbookParts(sheetNames: string[]): [path: string, xml: string][] {
  const override = (path: string, kind: string): string =>
    `<Override PartName="/${path}" ContentType="${MEDIA}.${kind}+xml"/>`;
  const sheets = sheetNames.map(
    (name, index) => `<sheet name="${escapeText(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const parts = {
    '[Content_Types].xml': [
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      override('xl/workbook.xml', 'sheet.main'),
      override('xl/styles.xml', 'styles'),
      ...sheetNames.map((_, index) => override(sheetPath(index), 'worksheet')),
      '</Types>',
    ].join(''),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...sheetNames.map((_, index): [string, string] => ['worksheet', sheetPath(index).replace('xl/', '')]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
  };
  return Object.entries(parts).map(([path, xml]) => [path, PROLOGUE + xml]);
}
