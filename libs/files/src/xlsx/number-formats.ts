import { format as show, getFormatFromId, getFormatInfo, isValidFormat, tokenize } from 'numfmt';
import { spreadsheetNumber } from '../numbers';
import { LAST_SERIAL_DAY, serialToTime } from '../serial-date';
import { type CellFacts, cleanText } from '../sheet';
import { walkXml } from './xml';

export interface NumberFormat {
  code: string;
  kind: 'number' | 'percent' | 'date';
  /** The digits that it always shows before and after the decimal mark. */
  whole: number;
  places: number;
  /** It writes something of its own beside or among the digits. */
  addsText: boolean;
}

/** The number format of a cell style, by the style's index. */
export type CellFormats = (style: number) => NumberFormat;

const STORED_NUMBER = /^[+-]?(\d{1,40}(\.\d{0,40})?|\.\d{1,40})(e[+-]?0?\d{1,2})?$/i;
const ONLY_ROUNDED = /^[+(-]?[\d ,]*\.\d*(E[+-]\d+)?\)?$/;
const MAX_PADDING = 20;
const MAX_CODE_LENGTH = 255;
const GENERAL: NumberFormat = { code: 'General', kind: 'number', whole: 0, places: 0, addsText: false };
const LITERALS = new Set(['STRING', 'ESCAPED', 'CHAR', 'CURRENCY', 'MINUS', 'SLASH', 'DIGIT']);

/** Some programs leave a unit unquoted, as in `0.0 мкм` or `0.000 mm`. No date has digits before its letters. */
const withQuotedUnit = (code: string): string =>
  code.replace(/^([#0][#0.,]* ?)([\p{L}°]+)$/u, (_, digits: string, unit: string) => `${digits}"${unit}"`);

function parseFormat(written: string): NumberFormat {
  const code = withQuotedUnit(written.slice(0, MAX_CODE_LENGTH));
  if (code === '' || !isValidFormat(code)) return GENERAL;
  const { isDate, isPercent } = getFormatInfo(code);
  const types = tokenize(code).map(({ type }): string => type);
  const [firstSection = ''] = types.join(' ').split(/BREAK|EXP/);
  const [whole = 0, places = 0] = firstSection.split('POINT').map((side) => side.split('ZERO').length - 1);
  const ofFigure = isPercent ? 'percent' : 'number';
  return {
    code,
    kind: isDate || types.includes('DURATION') ? 'date' : ofFigure,
    whole: Math.min(whole, MAX_PADDING),
    places,
    addsText: types.some((type) => LITERALS.has(type)),
  };
}

export function readFormats(stylesXml: string): CellFormats {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let inCellStyles = false;
  let inConditionalStyles = false;
  walkXml(stylesXml, {
    open(name, attribute) {
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'dxf') inConditionalStyles = true;
      if (name === 'xf' && inCellStyles) ids.push(Number(attribute('numFmtId') ?? 0));
      if (name === 'numFmt' && !inConditionalStyles)
        codes.set(Number(attribute('numFmtId')), attribute('formatCode') ?? '');
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
      if (name === 'dxf') inConditionalStyles = false;
    },
  });
  const formats: NumberFormat[] = [];
  return (style) => {
    const id = ids[style];
    if (id === undefined) return GENERAL;
    return (formats[style] ??= parseFormat(codes.get(id) ?? getFormatFromId(id) ?? ''));
  };
}

/** A stored number as the text that its cell stands for. `epochDays` is the shift of the workbook's calendar. */
export function formatNumber(
  stored: string,
  { kind, whole, places }: NumberFormat,
  epochDays: number,
): string {
  if (!STORED_NUMBER.test(stored)) return stored;
  if (kind === 'percent') return `${spreadsheetNumber(stored, places, 100)}%`;
  if (kind === 'number') {
    const text = spreadsheetNumber(stored, places);
    // A serial number such as 0042 is the number 42 under the format 0000.
    return /^\d+$/.test(text) ? text.padStart(whole, '0') : text;
  }
  const serial = Number(stored);
  if (serial < 0 || serial + epochDays > LAST_SERIAL_DAY) return stored;
  if (serial < 1) return serialToTime(serial).slice(11);
  return serialToTime(serial + epochDays).slice(0, Number.isInteger(serial) ? 10 : undefined);
}

/** What a format adds to a cell whose text is `text`: the letters of a serial number, or a unit. */
export function formatFacts(
  value: number | string,
  text: string,
  format: NumberFormat,
): CellFacts | undefined {
  if (!format.addsText || format.kind !== 'number') return undefined;
  const shown = cleanText(show(format.code, value, { throws: false }));
  if (shown === cleanText(text) || !/\d/.test(shown) || ONLY_ROUNDED.test(shown)) return undefined;
  const suffix = /^[^\d]*[\d., ]*\d[.,]? *([\p{L}°%"′″'].*)$/u.exec(shown)?.[1];
  return suffix && typeof value === 'number' ? { shown, suffix } : { shown };
}
