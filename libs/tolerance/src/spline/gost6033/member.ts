import { type Characteristic, dec, measured, message, millimetres, type PlantTables } from '../../core';
import { fieldName, type Side } from '../designation';
import { runoutCheck } from '../form-checks';
import { lengthRow } from '../parameters';
import type { MemberDescription, OtherField, Root } from '../standard';
import type { StandardSize } from '../tables/gost6033-sizes';
import {
  flankTolerance,
  gradesOf,
  isLeadInferred,
  SHAFT_LETTERS,
  type ToleranceBand,
} from '../tables/gost6033-tolerances';
import { type Designation, type MemberFields, writeDesignation } from './designation';
import { diameterLimits, type Joint } from './diameters';
import { TABULATED_FIELDS } from './fits';
import { CHAMFER_MODULES, CLEARANCE_MODULES, memberDiameters } from './geometry';
import { inferredLead } from './inferred-lead';

export interface GostSpline extends Joint {
  designation: Designation;
  /** Its row in the standard's tables, if it has one. */
  size?: StandardSize;
  /** The composite gauge is shorter than half the spline. */
  shortGauge: boolean;
}

/** Fβ is only recommended, until a short composite gauge leaves the lead unproven (7.4). */
function formChecks(
  { geometry, flankBasis }: Joint,
  { flank }: MemberFields,
  plant: PlantTables,
  needsLead: boolean,
): Characteristic[] {
  const { grade } = flank;
  const { runout, lead } = flankTolerance(geometry.band, flank);
  return [
    runoutCheck(geometry, {
      upper: millimetres(runout),
      ...flankBasis,
      source: message('spline.source.runout', { grade }),
    }),
    measured({
      key: 'lead',
      upper: millimetres(lead),
      required: needsLead,
      ...flankBasis,
      source: message('spline.source.lead', { grade }),
      ...(isLeadInferred(geometry.band, grade) && inferredLead(geometry, flankBasis, plant)),
      possible: { min: '0' },
    }),
  ];
}

/** Table 1 chamfers only the hub. A shaft that centres on its tips must clear the hub's fillets with its last c. */
function chamferModules({ centring }: Joint, side: Side): number {
  if (side === 'hub') return CHAMFER_MODULES;
  return centring === 'major' ? CLEARANCE_MODULES : 0;
}

const fieldsOf = (band: ToleranceBand, side: Side): OtherField[] =>
  gradesOf(side).flatMap((grade) =>
    (side === 'hub' ? ['H'] : SHAFT_LETTERS).map((letter) => {
      const name = fieldName({ grade, letter });
      return {
        name,
        tolerance: flankTolerance(band, { grade, letter }),
        special: !TABULATED_FIELDS.includes(name),
      };
    }),
  );

export function describeMember(spline: GostSpline, fields: MemberFields, root: Root): MemberDescription {
  const { geometry, size } = spline;
  const { m, band } = geometry;
  const { side } = fields;
  const diameters = memberDiameters(geometry, side, spline.centring, root);
  return {
    ...fields,
    designation: writeDesignation(spline.designation, [fields]),
    root,
    diameters,
    limits: diameterLimits(spline, fields, root, diameters),
    chamfer: chamferModules(spline, side) * m.toNumber(),
    tolerance: flankTolerance(band, fields.flank),
    printedRoller: size && dec(size.rollers[side]),
    // The note under table 32 prescribes rollers where no W is printed.
    span: size ? (size.spanTeeth ?? 'discouraged') : 'spare',
    formChecks: (plant, { method }) => ({
      characteristics: formChecks(spline, fields, plant, spline.shortGauge && method !== 'rollers'),
    }),
    parameters: [
      lengthRow('fillet', 'ρf', m.times(0.15)),
      ...(side === 'hub' ? [lengthRow('chamfer', 'k', m.times(CHAMFER_MODULES))] : []),
      lengthRow('radialClearance', 'c', m.times(CLEARANCE_MODULES)),
    ],
    otherFields: () => fieldsOf(band, side),
  };
}
