import {
  type Characteristic,
  dec,
  decimalDegrees,
  excerpt,
  InputError,
  isAngular,
  knownUnit,
  message,
  parseNumber,
  sameUnit,
} from '../core';
import { type Size, sizeByDeviations } from './deviations';
import { generalDeviation } from './general-tolerances';
import { type Marked, normalise, NUMBER, readMarks } from './marks';
import { readNominal, readTolerance } from './tolerance';

const MAX_CALLOUT_LENGTH = 100;

/** What a call-out says of a characteristic. */
export type Callout = Size &
  Pick<Characteristic, 'unit'> &
  Partial<Pick<Characteristic, 'basis' | 'source' | 'possible' | 'positions'>>;

const STANDARD = String.raw`(?:(?:DIN|EN|BS) )*(?:ISO|ИСО) ?2768(?:-1)?(?::1989)?|(?:ГОСТ|GOST) ?30893\.[12](?:-2002)?`;
const GENERAL_NOTE = new RegExp(
  String.raw`,? ?\(?(?:по |per |to )?(?:${STANDARD})(?: ?[-:]? ?([fmcvмс])[HKLНК]?(?!\p{L}))?\)?`,
  'iu',
);
const SHORTER_SIDE = new RegExp(`,? L ?=? ?(${NUMBER})(?: ?(?:mm|мм))?`, 'iu');
/** ±t2/2 may be that of GOST 25670, whose table we do not hold. */
const NUMBERED_CLASS = /± ?t ?([1-4]) ?\/ ?2/;
const CYRILLIC_CLASSES: Record<string, string> = { м: 'm', с: 'c' };

function byGeneralNote(
  marked: Marked,
  unit: string,
  typedClass?: string,
  side?: string,
): Partial<Callout> & Size {
  const nominal = readNominal(marked.body, unit);
  if (nominal === undefined) throw new InputError('callout.generalNeedsSize');
  if (!typedClass) throw new InputError('callout.needsClass');
  const toleranceClass = CYRILLIC_CLASSES[typedClass] ?? typedClass;
  const table = isAngular(unit) ? 'angular' : marked.feature === 'edge' ? 'edge' : 'linear';
  if (table !== 'angular' && (unit !== 'mm' || side || marked.feature === 'form'))
    throw new InputError('callout.generalNeedsSize');
  if (table === 'angular' && !side) throw new InputError('callout.needsSide');
  // Table 1 takes in radii, and table 2 those of broken edges. The letter R does not say which this is.
  if (marked.feature === 'radius') throw new InputError('callout.whichRadius');

  const tabled = generalDeviation(table, toleranceClass, dec(side ? parseNumber(side) : nominal));
  const half = table === 'angular' ? decimalDegrees(tabled.times(60)) : tabled.toFixed();
  return {
    ...sizeByDeviations(nominal, unit, half, `-${half}`),
    basis: 'standard',
    source: message('source.generalTolerance', { toleranceClass, table }),
  };
}

/**
 * Reads a size as a drawing prints it, such as "Ø40H7", "45°±15′" or "Ra 1,6". One that names no unit is in
 * `ownUnit`, or else in mm.
 */
export function parseCallout(typed: string, ownUnit = ''): Callout {
  const malformed = (): InputError => new InputError('callout.malformed', { text: excerpt(typed.trim()) });
  if (typed.length > MAX_CALLOUT_LENGTH) throw malformed();
  const text = normalise(typed);
  if (/^[MМ] ?\d/.test(text)) throw new InputError('callout.thread');
  const [, classNumber] = NUMBERED_CLASS.exec(text) ?? [];
  if (classNumber)
    throw new InputError('callout.numberedClass', {
      classNumber,
      toleranceClass: 'fmcv'.charAt(Number(classNumber) - 1),
    });
  const note = GENERAL_NOTE.exec(text);
  const sized = text.replace(GENERAL_NOTE, '');
  const side = note && SHORTER_SIDE.exec(sized);

  const marked = readMarks(side ? sized.replace(side[0], '') : sized, ownUnit);
  if (marked.unit && ownUnit && !sameUnit(marked.unit, ownUnit))
    throw new InputError('callout.otherUnit', { unit: marked.unit, expected: ownUnit });
  const unit = marked.unit ?? knownUnit(ownUnit) ?? (ownUnit || 'mm');
  const size = note
    ? byGeneralNote(marked, unit, note[1]?.toLowerCase(), side?.[1])
    : readTolerance(marked, unit);
  if (!size) throw malformed();
  return {
    unit,
    ...size,
    ...(marked.feature && { possible: { min: '0' } }),
    ...(marked.count !== undefined && { positions: marked.count }),
  };
}
