import { constants, deflateRawSync } from 'node:zlib';
import { MAX_DECIMALS, writtenPlaces } from '@gearcheck/tolerance/core';
import { Zip, ZipPassThrough } from 'fflate';
import { timeToSerial } from '../serial-date';
import { type Batches, type Cell, columnLetters } from '../sheet';
import { MARKED, SHEET_END, sheetPath, sheetStart, STYLE, workbookParts } from './workbook-parts';
import { escapeText } from './xml';

const EXCEL_ROWS = 1_048_576;
const DEFLATE = 8;

export interface XlsxLayout {
  /** The sheet's name. Further sheets get a number after it. */
  name: string;
  /** Widths are in characters. */
  columns: { title: string; width: number }[];
  /** Rows that stay in view under the titles, on every sheet. */
  subheadings?: Cell[][];
  rowsPerSheet?: number;
}

/** Packs each chunk on its own with Node's zlib, which is faster than fflate's and keeps nothing back. */
class PackedPart extends ZipPassThrough {
  override compression = DEFLATE;

  protected override process(chunk: Uint8Array, final: boolean): void {
    const finishFlush = final ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    this.ondata(null, deflateRawSync(chunk, { level: 3, finishFlush }), final);
  }
}

/** A ZIP archive that is written one part after another, and handed over as it grows. */
class GrowingZip {
  private readonly output: Uint8Array[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.output.push(chunk);
  });
  private part: PackedPart | undefined;

  begin(path: string): this {
    this.part = new PackedPart(path);
    this.zip.add(this.part);
    return this;
  }

  write(text: string, endsPart = false): void {
    this.part?.push(Buffer.from(text), endsPart);
  }

  end(): void {
    this.zip.end();
  }

  take(): Buffer {
    return Buffer.concat(this.output.splice(0));
  }
}

/** Text goes in as an inline string, which a spreadsheet never runs as a formula. */
function cellXml(cell: Cell, reference: string, textStyle: number): string {
  if (cell === null || cell === '') return '';
  if (typeof cell === 'string')
    return `<c r="${reference}" s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${escapeText(cell)}</t></is></c>`;
  const mark = 'marked' in cell && cell.marked ? MARKED : 0;
  if ('text' in cell) return cellXml(cell.text, reference, STYLE.text + mark);
  if ('time' in cell) return `<c r="${reference}" s="${STYLE.time}"><v>${timeToSerial(cell.time)}</v></c>`;
  const style = STYLE.number + Math.min(writtenPlaces(cell.number), MAX_DECIMALS) + mark;
  return `<c r="${reference}" s="${style}"><v>${cell.number}</v></c>`;
}

const rowXml = (cells: Cell[], row: number, textStyle: number = STYLE.text): string =>
  `<row r="${row}">${cells.map((cell, at) => cellXml(cell, columnLetters(at) + row, textStyle)).join('')}</row>`;

/** Streams a workbook. A number shows the decimals that it was given, and a full sheet is followed by another. */
export async function* writeXlsx(
  { name, columns, subheadings = [], rowsPerSheet = EXCEL_ROWS }: XlsxLayout,
  batches: Batches<Cell[]>,
): AsyncGenerator<Buffer> {
  const zip = new GrowingZip();
  const topRows = 1 + subheadings.length;
  const top =
    sheetStart(
      columns.map(({ width }) => width),
      topRows,
    ) +
    rowXml(
      columns.map(({ title }) => title),
      1,
      STYLE.header,
    ) +
    subheadings.map((cells, at) => rowXml(cells, at + 2, STYLE.header)).join('');
  const names = [name];
  let rowCount = topRows;
  zip.begin(sheetPath(0)).write(top);
  yield zip.take();

  for await (const rows of batches) {
    let xml = '';
    for (const cells of rows) {
      if (rowCount === rowsPerSheet) {
        zip.write(xml + SHEET_END, true);
        zip.begin(sheetPath(names.length));
        names.push(`${name} ${names.length + 1}`);
        xml = top;
        rowCount = topRows;
      }
      xml += rowXml(cells, ++rowCount);
    }
    zip.write(xml);
    yield zip.take();
  }
  zip.write(SHEET_END, true);
  for (const [path, xml] of workbookParts(names)) zip.begin(path).write(xml, true);
  zip.end();
  yield zip.take();
}
