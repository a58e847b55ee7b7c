import { dec, excerpt, InputError, type Message, message } from '@gearcheck/tolerance/core';
import {
  declaredColumns,
  declaredTitle,
  distinct,
  isDecimal,
  listed,
  LOT_HEADING,
  PIECE_AND_TIME,
} from '../declared';
import { assertWithin } from '../limits';
import type { CellFacts, DeclaredCharacteristic, Row, Sheet } from '../sheet';
import { child, descendant, type Element, textAt } from './elements';
import { follow, lotOf, type Measurement, type QifDocument, type QifResult, statusOf } from './read-qif';
import { QifUnits } from './units';

const VERDICT_HEADING = 'Verdict';
const VERDICTS = new Map(Object.entries({ PASS: 'pass', FAIL: 'fail', REWORK: 'fail' }));
const MACHINE_ERROR = 'SYSERROR';
const NO_NAME = '-NONE-';

/** The measurements of a characteristic at one position, by row. */
interface Series {
  first: Measurement;
  measurements: (Measurement | undefined)[];
}

const plus = (a: string | undefined, b: string | undefined): string | undefined =>
  isDecimal(a) && isDecimal(b) ? dec(a).plus(b).toFixed() : undefined;

const hasFigure = ({ type, value }: Measurement): boolean =>
  Boolean(value?.text) && type !== 'UserDefinedAttribute';

/** A part's several measurements of one characteristic are its positions. */
function seriesOf(results: QifResult[]): Series[] {
  const byItem = new Map<string, Series[]>();
  results.forEach(({ measurements }, row) => {
    const taken = new Map<string, number>();
    for (const measurement of measurements) {
      const key = measurement.itemId || `${measurement.type} ${measurement.name}`;
      const positions = byItem.get(key) ?? [];
      const position = taken.get(key) ?? 0;
      byItem.set(key, positions);
      taken.set(key, position + 1);
      (positions[position] ??= { first: measurement, measurements: [] }).measurements[row] = measurement;
    }
  });
  return [...byItem.values()].flat();
}

function limitsOf(
  type: string,
  nominalElement: Element | undefined,
  definition: Element | undefined,
  units: QifUnits,
): DeclaredCharacteristic {
  const figure = (element: Element | undefined, ...path: string[]): string | undefined => {
    const text = units.figure(type, child(element, ...path));
    return isDecimal(text) ? text : undefined;
  };
  const nominal = figure(nominalElement, 'TargetValue');
  const zone = figure(definition, 'ToleranceValue');
  if (zone && type === 'PointProfile') {
    // A point's value is its signed distance from the surface, about which the zone lies.
    const upper = figure(definition, 'OuterDisposition') ?? dec(zone).div(2).toFixed();
    return { lower: dec(upper).minus(zone).toFixed(), upper };
  }
  if (zone) return { upper: zone };
  const [lower, upper] = ['MinValue', 'MaxValue'].map((name) => figure(definition, 'Tolerance', name));
  const areLimits = ['true', '1'].includes(textAt(definition, 'Tolerance', 'DefinedAsLimit') ?? '');
  return areLimits
    ? { nominal, lower, upper }
    : { nominal, lower: plus(nominal, lower), upper: plus(nominal, upper) };
}

/** For a person to tell a nameless characteristic by. It is spelt so as to pass for no name or position of a plan. */
function standInName({ type, itemId }: Measurement, number: string | undefined): string | undefined {
  if (number === undefined) return `${type} {${itemId}}`;
  return /^\d+$/.test(number) ? `${type}Characteristic` : undefined;
}

/** The characteristic of a series, and whether its tolerance grows with the feature's size. */
function describe(
  { first, measurements }: Series,
  { items, nominals, definitions }: QifDocument,
  units: QifUnits,
): { declared: DeclaredCharacteristic; hasBonus: boolean; isElsewhere: boolean } {
  const { type, itemId } = first;
  const item = items.get(itemId);
  const nominal = follow(item, 'CharacteristicNominalId', nominals);
  const definition = follow(nominal, 'CharacteristicDefinitionId', definitions);
  const named = (texts: (string | undefined)[]): string | undefined =>
    texts.find((text) => text && text !== NO_NAME);
  const number = named([item, nominal].map((element) => textAt(descendant(element, 'Designator'))));
  const name = named([textAt(item, 'Name'), first.name, textAt(nominal, 'Name'), textAt(definition, 'Name')]);
  const measured = measurements.find((measurement) => measurement && hasFigure(measurement));
  return {
    declared: {
      number,
      name: name && name !== number ? name : standInName(first, number),
      unit: measured && units.unitOf(type, measured.value),
      ...limitsOf(type, nominal, definition, units),
    },
    hasBonus: /^(MAXIMUM|LEAST)/.test(textAt(definition, 'MaterialCondition') ?? ''),
    isElsewhere: !item,
  };
}

/** Without a figure, the machine's own verdict is that of a pass/fail check. */
function cellOf(measurement: Measurement | undefined, units: QifUnits): string | Message {
  if (!measurement) return '';
  const { type, value, status = '' } = measurement;
  const text = hasFigure(measurement) ? units.figure(type, value) : VERDICTS.get(status);
  if (text !== undefined && status !== MACHINE_ERROR) return text;
  return message('qif.noValue', { status: excerpt(status) || '—' });
}

function pieceOf(
  result: QifResult,
  document: QifDocument,
): { serial: string; lot?: string; status?: string } {
  const { components, results } = document;
  const isOnly = result.componentIds.length === 0 && results.length === 1 && components.size === 1;
  const own = isOnly ? [...components.values()] : result.componentIds.map((id) => components.get(id));
  const serials = distinct(own.map((component) => textAt(component, 'SerialNumber')));
  if (serials.length > 1) throw new InputError('qif.severalPieces', { serials: excerpt(listed(serials)) });
  return {
    serial: serials[0] ?? '',
    lot: own.map(lotOf).find(Boolean) ?? result.lot ?? document.lot,
    status: result.status ?? statusOf(own[0]),
  };
}

function aboutPart({ parts }: QifDocument): Sheet['about'] {
  const part = parts.length === 1 ? parts[0] : undefined;
  return { partNumber: textAt(part, 'ModelNumber'), revision: textAt(part, 'Version') };
}

/** A QIF file's results as a table: the piece, the time, a column for each characteristic, and the machine's verdict. */
export function qifSheet(document: QifDocument): Sheet {
  const { results } = document;
  if (results.length === 0) throw new InputError('qif.noResults');
  const units = new QifUnits(document.fileUnits);
  const series = seriesOf(results);
  assertWithin('columns', series.length);
  assertWithin('cells', series.length * results.length);
  const described = series.map((item) => describe(item, document, units));
  const declared = described.map((item) => item.declared);
  const pieces = results.map((result) => pieceOf(result, document));
  const lots = distinct(pieces.map(({ lot }) => lot));

  const rows = results.map((result, row): Row => {
    const { serial = '', lot = '', status = '' } = pieces[row] ?? {};
    const time = result.time ?? result.measurements.find((item) => item.time)?.time ?? document.time ?? '';
    const facts: Record<number, CellFacts> = {};
    const values = series.map(({ measurements }, at) => {
      const cell = cellOf(measurements[row], units);
      if (typeof cell === 'string') return cell;
      facts[PIECE_AND_TIME.length + at] = { leftOut: cell };
      return '';
    });
    const cells = [serial, time, ...values, VERDICTS.get(status) ?? '', ...(lots.length > 1 ? [lot] : [])];
    return { number: row + 2, cells, ...(Object.keys(facts).length > 0 && { facts }) };
  });

  const titlesWhere = (flag: 'hasBonus' | 'isElsewhere'): string =>
    listed(
      distinct(described.filter((item) => item[flag]).map((item) => excerpt(declaredTitle(item.declared)))),
    );
  const withBonus = titlesWhere('hasBonus');
  const elsewhere = titlesWhere('isElsewhere');
  const headings = [...PIECE_AND_TIME, ...declared.map(declaredTitle), VERDICT_HEADING];
  const about = { ...aboutPart(document), lot: lots.length === 1 ? lots[0] : undefined };
  return {
    name: distinct([about.partNumber, about.revision]).join(' / '),
    rows: [{ number: 1, cells: lots.length > 1 ? [...headings, LOT_HEADING] : headings }, ...rows],
    about,
    declared: declaredColumns(declared),
    notices: [
      series.length === 0 && message('qif.onlyVerdicts'),
      units.assumedSi && message('qif.noUnits'),
      withBonus !== '' && message('qif.bonus', { names: withBonus }),
      elsewhere !== '' && message('qif.describedElsewhere', { names: elsewhere }),
      document.unread.length > 0 && message('qif.unread', { names: listed(document.unread) }),
    ].filter((notice) => notice !== false),
  };
}
