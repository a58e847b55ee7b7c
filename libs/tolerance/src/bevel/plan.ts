import {
  type Characteristic,
  type Member,
  message,
  type Parameter,
  type Plan,
  type PlantTables,
} from '../core';
import { parameterRows, text, toleranced } from '../gearing/parameter-rows';
import { matingWarnings } from './accuracy';
import { zoneWarnings } from './contact';
import { gearIndicators, pairIndicators } from './indicators';
import type { BevelPair } from './pair';
import type { Side } from './requirements';
import { inScope } from './tables/look-up';

const { row } = parameterRows('bevel');

const chordRows = (chord: Characteristic): Parameter[] => [
  ...row(chord.key, '', toleranced(chord), 'mm'),
  ...row('chordHeight', '', chord.setup.chordHeight, 'mm'),
  ...row('fromOuterEnd', 'lx', chord.setup.fromOuterEnd, 'mm'),
];

export function bevelPlan(pair: BevelPair, plant: PlantTables): Plan {
  const { accuracy, otherFlank } = pair.requirements;
  const described = (member: Side | 'pair'): Parameter[] => [
    ...row('kind', '', message(`bevel.kind.${pair.kind}`)),
    ...pair.parameters[member],
    ...row('accuracy', '', accuracy && text(accuracy.designation)),
    ...row('otherFlank', '', otherFlank && text(otherFlank.designation)),
  ];
  const gear = (side: Side): Member => {
    const checks = gearIndicators(pair, side, plant);
    return {
      ...checks,
      parameters: [...described(side), ...checks.characteristics.slice(0, 1).flatMap(chordRows)],
    };
  };
  return {
    family: 'bevel',
    designation: accuracy ? `${pair.designation} ${accuracy.designation} ГОСТ 1758-81` : pair.designation,
    geometry: pair.geometry,
    members: {
      pinion: gear('pinion'),
      wheel: gear('wheel'),
      pair: { ...pairIndicators(pair, plant), parameters: described('pair') },
    },
    warnings: [
      ...pair.warnings,
      ...(inScope(pair) ? [] : [message('bevel.outOfScope')]),
      ...(accuracy ? matingWarnings(accuracy) : []),
      ...zoneWarnings(pair),
    ],
  };
}
