// fp, Fp, Fα, Fβ and Fr reject nothing unless the drawing adds "max.". So they are only offered, and only suggested:
// the command line takes in any offered check that has a reading, and a suggestion still needs the engineer's word.
import { type Characteristic, type Decimal, message, millimetres } from '../../core';
import { guideValue } from '../form-checks';
import type { Geometry } from '../standard';
import { formGuide, guideRunout, type Size } from '../tables/din5480';
import type { DinMember } from './designation';

/** The lengths up to which the table gives Fβ, mm. */
const LENGTHS = [50, 100, 200];

export function guideChecks(
  size: Size,
  geometry: Geometry,
  { side, flank }: DinMember,
  length?: Decimal,
): Characteristic[] {
  const check = (key: string, value: Decimal, upTo: number | 'none' = 'none'): Characteristic =>
    guideValue(geometry, key, value, {
      basis: 'suggested',
      source: message('din5480.source.guide', { length: String(upTo) }),
      lookup: message('din5480.lookup.guide'),
    });
  const listed = (column: string): Decimal => formGuide(size, flank.grade, column);
  const runout = side === 'shaft' ? guideRunout(geometry.d) : undefined;
  const upTo = LENGTHS.find((limit) => !length?.gt(limit));
  const { possible, ...pitch } = check('pitchDeviation', listed('fp'));
  return [
    ...(runout ? [check('runout', runout)] : []),
    ...(upTo ? [check('lead', listed(`Fbeta_to_${upTo}`), upTo)] : []),
    { ...pitch, lower: millimetres(listed('fp').neg()) },
    check('cumulativePitch', listed('Fp')),
    check('profileTotal', listed('Falpha')),
  ];
}
