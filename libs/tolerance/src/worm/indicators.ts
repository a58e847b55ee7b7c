import { type Characteristic, type Member, type PlantTables } from '../core';
import { backlashCheck, drawingSize, patchFields, type Shape, tabledCheck } from '../gearing/checks';
import { WORM_TABLES } from './tables';
import { tableValue } from './tables/look-up';
import type { Worm } from './worm';

type Indicator = (
  key: string,
  table: keyof typeof WORM_TABLES,
  shape: Shape,
  fields?: Partial<Characteristic>,
) => Characteristic;

const indicatorOf =
  (worm: Worm, plant: PlantTables): Indicator =>
  (key, name, shape, fields) => {
    const table = WORM_TABLES[name];
    const found = tableValue(worm, table, plant);
    return tabledCheck('worm', key, found, shape, { unit: table.unit === '%' ? '%' : 'mm', ...fields });
  };

const wormIndicators = ({ geometry, flank }: Worm, indicator: Indicator): Member => ({
  characteristics: [
    indicator('runout', 'wormRunout', 'atMost'),
    indicator('axialPitchDeviation', 'axialPitch', 'eitherWay'),
    // It takes a measuring machine, which not every piece goes to.
    indicator('threadProfile', 'threadProfile', 'atMost', {
      required: false,
      ...(flank && { series: { method: 'profile' } }),
    }),
  ],
  offered: [
    indicator('cumulativeAxialPitch', 'cumulativeAxialPitch', 'eitherWay'),
    indicator('helixPerTurn', 'helixPerTurn', 'atMost'),
    indicator('helixOverLength', 'helixOverLength', 'atMost'),
    indicator('threadSurface', 'threadSurface', 'atMost'),
    drawingSize('tipDiameter', geometry.da1),
  ],
});

function wheelIndicators({ geometry }: Worm, indicator: Indicator): Member {
  const count = geometry.z2;
  return {
    characteristics: [
      indicator('runout', 'wheelRunout', 'atMost', { series: { method: 'runout', count } }),
      indicator('pitchDeviation', 'wheelPitch', 'eitherWay', { series: { method: 'singlePitch', count } }),
    ],
    offered: [
      indicator('cumulativePitch', 'wheelCumulativePitch', 'atMost', {
        series: { method: 'cumulativePitch', count },
      }),
      indicator('wormWheelProfile', 'wheelProfile', 'atMost'),
      drawingSize('tipDiameter', geometry.da2),
    ],
  };
}

function pairIndicators({ spec, geometry }: Worm, indicator: Indicator): Member {
  return {
    characteristics: [
      indicator('contactPatchLength', 'patchLength', 'atLeast', patchFields('toothLength', geometry.b2)),
      indicator(
        'contactPatchHeight',
        'patchHeight',
        'atLeast',
        patchFields('workingDepth', geometry.ha1.times(2)),
      ),
      backlashCheck(spec.accuracy, indicator('backlash', 'backlash', 'atLeast')),
    ],
    offered: [
      indicator('centreDistanceDeviation', 'centreDistance', 'eitherWay'),
      indicator('midplaneOffset', 'midplane', 'eitherWay'),
      indicator('wormShaftAngle', 'shaftAngle', 'eitherWay'),
    ],
  };
}

/** Every check but the thread's thickness. */
export function indicators(worm: Worm, plant: PlantTables): Record<'worm' | 'wheel' | 'pair', Member> {
  const indicator = indicatorOf(worm, plant);
  return {
    worm: wormIndicators(worm, indicator),
    wheel: wheelIndicators(worm, indicator),
    pair: pairIndicators(worm, indicator),
  };
}
