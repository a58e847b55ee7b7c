import { type Assumption, type Decimal, figure, type Message, message, type Parameter } from '../../core';
import { describeRange, deviationRange } from '../parameters';
import { ELEMENT_KEYS, ELEMENTS, isSizeAlone } from './designation';
import { straightClearance, type StraightMember, type StraightSpline } from './specification';

const asText = (text: string): Message => message('text', { text });

const centringRow = ({ designation }: StraightSpline): Parameter => ({
  label: message('spline.parameter.centring'),
  value: message(`spline.centring.${{ d: 'minor', D: 'major', b: 'flank' }[designation.centring]}`),
});

const methodRow = ({ method }: StraightSpline): Parameter => ({
  label: message('spline.parameter.method'),
  value: message(`straight.method.${method}`),
});

const length = (label: Message, symbol: string, value: Decimal): Parameter => ({
  label,
  symbol,
  value: figure(value),
  unit: 'mm',
});

function seriesRows({ size, designation }: StraightSpline, { side }: StraightMember): Parameter[] {
  if (!size) return [];
  const { series, d1, land, chamfer, chamferDeviation, radius } = size;
  const isShaft = side === 'shaft';
  const hasLand = isShaft && land && designation.centring === 'd';
  return [
    { label: message('straight.parameter.series'), value: message('straight.series', { series }) },
    ...(isShaft ? [length(message('straight.parameter.leastRoot'), 'd1', d1)] : []),
    ...(hasLand ? [length(message('straight.parameter.land'), 'a', land)] : []),
    {
      label: message('straight.parameter.chamfer', { side }),
      symbol: 'c',
      value: describeRange(figure(chamfer), figure(chamfer.plus(chamferDeviation))),
      unit: 'mm',
    },
    length(message('straight.parameter.radius'), 'r', radius),
  ];
}

/** The parameter table of one member's drawing. */
export function memberParameters(spline: StraightSpline, member: StraightMember): Parameter[] {
  const { dimensions } = spline.designation;
  const sizes = ELEMENTS.map((element) => ({
    label: message(`characteristic.${ELEMENT_KEYS[element]}`),
    value: message('straight.sizeInField', {
      size: figure(dimensions[element]),
      field: member.zones[element]?.field ?? '',
    }),
  }));
  const clearances = ELEMENTS.flatMap((element) => {
    const clearance = straightClearance(spline, element);
    const label = message('straight.parameter.clearance', { element });
    return clearance ? { label, value: deviationRange(clearance), unit: 'mm' } : [];
  });
  return [
    { label: message('spline.parameter.teeth'), symbol: 'z', value: String(dimensions.z) },
    centringRow(spline),
    ...sizes,
    ...seriesRows(spline, member),
    ...clearances,
    methodRow(spline),
  ];
}

/** Every value that the plan uses and the specification does not state. */
export function straightAssumptions(spline: StraightSpline): Assumption[] {
  const { designation, members, stated } = spline;
  const fields = members.flatMap(({ side, zones }) =>
    ELEMENTS.flatMap((element) => {
      const zone = zones[element];
      if (!zone?.assumed) return [];
      const choice = side === 'hub' ? element === 'b' && 'hardened' : element !== 'D' && 'fit';
      return {
        field: (isSizeAlone(designation) && choice) || 'designation',
        label: message('straight.parameter.field', { side, element }),
        value: asText(zone.field),
      };
    }),
  );
  const options = [
    { field: 'method', ...methodRow(spline) },
    {
      field: 'shortGauge',
      label: message('spline.parameter.gaugeLength'),
      value: message('straight.longGauge'),
    },
  ];
  return [
    ...(designation.centringAssumed ? [{ field: 'designation', ...centringRow(spline) }] : []),
    ...fields,
    ...options.filter(({ field }) => !stated.includes(field)),
  ];
}
