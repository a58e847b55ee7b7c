import {
  type Characteristic,
  fixed,
  measured,
  message,
  micronsToMm,
  millimetres,
  noValue,
  type PlantTables,
  type TableValue,
} from '../../core';
import { patchFields, provenance, tabledCheck } from '../../gearing/checks';
import { CENTRE_DISTANCE_CLASSES, type GostAccuracy, usualCentreClass } from '../accuracy/gost-designation';
import { tabled } from '../tables/look-up';
import type { Range } from './backlash';
import type { Mesh } from './mesh';

const FAMILY = 'cylindrical';
const BY_DRAWING = { basis: 'drawing', source: message('source.drawing') } as const;
const NOT_GIVEN = { ...BY_DRAWING, basis: 'missing' } as const;

/** How far the axes may stand from aw, and who says so. */
export interface AxesTolerance extends Pick<Characteristic, 'basis' | 'source' | 'lookup'> {
  deviations?: Range;
}

export function axesTolerance(
  { aw, stated }: Mesh,
  gost: GostAccuracy | undefined,
  plant: PlantTables,
): AxesTolerance {
  if (stated.awDeviations) return { ...BY_DRAWING, deviations: stated.awDeviations };
  if (!gost?.centreDistanceClass) return NOT_GIVEN;
  const { centreDistanceClass } = gost;
  const found = tabled('centreDistance', plant, { centreDistanceClass }, { centreDistance: bandOf(aw) });
  const upper = found.value && micronsToMm(found.value);
  return { ...provenance(FAMILY, found), ...(upper && { deviations: { lower: upper.negated(), upper } }) };
}

/** As the drawing writes it: shifts that give 125.0002 do not move a pair into the next band. */
const bandOf = (aw: Mesh['aw']): Mesh['aw'] => aw.toDecimalPlaces(2);

export function centreDistanceCheck(
  { aw, stated }: Mesh,
  { deviations, ...origin }: AxesTolerance,
): Characteristic {
  const nominal = stated.aw ?? aw.toDecimalPlaces(3);
  return measured({
    key: 'centreDistance',
    nominal: millimetres(nominal),
    lower: deviations ? millimetres(nominal.plus(deviations.lower)) : null,
    upper: deviations ? millimetres(nominal.plus(deviations.upper)) : null,
    possible: { min: '0' },
    ...origin,
  });
}

const BACKLASH = { key: 'backlash', excessMetal: 'under', possible: { min: '0' } } as const;

/** The guaranteed backlash of GOST 1643-81, where the designation calls for one. */
export function guaranteedBacklash(
  { aw }: Mesh,
  gost: GostAccuracy | undefined,
  plant: PlantTables,
): Characteristic | undefined {
  if (gost?.backlashMicrons)
    return measured({ ...BACKLASH, ...BY_DRAWING, lower: millimetres(micronsToMm(gost.backlashMicrons)) });
  if (!gost?.mating) return undefined;
  const { mating, centreDistanceClass } = gost;
  const bands = { centreDistance: bandOf(aw) };
  const least = tabled('backlash', plant, { mating }, bands);
  const usual = usualCentreClass(mating);
  const coarser =
    CENTRE_DISTANCE_CLASSES.indexOf(centreDistanceClass ?? '') > CENTRE_DISTANCE_CLASSES.indexOf(usual);
  // A coarser class of the axes eats into the backlash, and the designation must then say what remains.
  const found: TableValue = coarser ? noValue(message('cylindrical.pair.remainingBacklash')) : least;
  return tabledCheck(FAMILY, BACKLASH.key, found, 'atLeast', BACKLASH);
}

/** No standard sets these limits, and gears within their tolerances may miss them, so they are only ever suggested. */
export function derivedBacklash(jn: Range | undefined): Characteristic {
  if (!jn || jn.upper.lte(0)) return measured({ ...BACKLASH, ...NOT_GIVEN });
  return measured({
    ...BACKLASH,
    lower: jn.lower.gt(0) ? fixed(jn.lower, 3) : '0.000',
    upper: fixed(jn.upper, 3),
    basis: 'suggested',
    source: message('cylindrical.pair.derivedBacklash'),
    lookup: message('cylindrical.pair.backlashOnDrawing'),
  });
}

export function patchChecks(
  { bw }: Mesh,
  gost: GostAccuracy | undefined,
  plant: PlantTables,
): Characteristic[] {
  const patches = [
    ['contactPatchLength', 'patchLength', patchFields('toothLength', bw)],
    ['contactPatchHeight', 'patchHeight', patchFields('workingDepth')],
  ] as const;
  // A norm written as N is not inspected.
  if (gost && !gost.contact) return [];
  return patches.map(([key, table, fields]) =>
    gost
      ? tabledCheck(FAMILY, key, tabled(table, plant, { grade: gost.contact }, {}), 'atLeast', fields)
      : measured({ key, ...NOT_GIVEN, ...fields }),
  );
}
