import { type Assumption, figure, message, type Parameter, type SpecificationObject } from '../core';
import { assumedUnder, parameterRows, text } from '../gearing/parameter-rows';
import { arcPitchesOf } from './indicators';
import type { BevelPair } from './pair';
import { SIDES } from './requirements';

const { row } = parameterRows('bevel');

/** Each value that shapes the plan, under the field that would state it. */
function shapingValues(pair: BevelPair): Record<string, Parameter[]> {
  const { crowned, profileModified } = pair.requirements;
  const none = message('bevel.assumed.none');
  return {
    kind: row('kind', '', message(`bevel.kind.${pair.kind}`)),
    alpha: row('profileAngle', 'α', figure(pair.alpha), 'deg'),
    ...pair.defaults,
    crowned: crowned ? [] : row('crowning', '', none),
    profileModified: profileModified ? [] : row('profileModification', '', none),
    arcPitches: row('arcPitches', 'k', text(SIDES.map((side) => arcPitchesOf(pair, side)).join(' / '))),
  };
}

/** What the plan took for granted because `spec` does not say. */
export function assumptionsOf(spec: SpecificationObject, pair: BevelPair): Assumption[] {
  const { toleranceType, designation = '' } = pair.requirements.accuracy ?? {};
  const impliedType = toleranceType && !designation.endsWith(toleranceType) ? text(toleranceType) : undefined;
  return [
    ...Object.entries(shapingValues(pair))
      .filter(([field]) => (spec[field] ?? '') === '')
      .flatMap(([field, rows]) => assumedUnder(field, rows)),
    ...assumedUnder('accuracy', row('toleranceType', '', impliedType)),
  ];
}
