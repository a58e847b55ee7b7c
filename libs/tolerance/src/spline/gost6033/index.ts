// GOST 6033-80: involute splines with a 30° profile.
import {
  type Assumption,
  figure,
  InputError,
  type Message,
  message,
  type SpecificationReader,
} from '../../core';
import { assumed } from '../assumptions';
import { designationError, fieldName, type Side } from '../designation';
import { centresOnRoot } from '../geometry';
import {
  type FlankBasis,
  type InvoluteStandard,
  type MemberDescription,
  METHODS,
  type Root,
  ROOTS,
  type SplineDescription,
} from '../standard';
import { nearestSizes, type StandardSize, standardSize } from '../tables/gost6033-sizes';
import { CLAUSES } from './clauses';
import { type Designation, sizeName, writeDesignation } from './designation';
import { fitWarnings } from './fits';
import { type GostGeometry, possibleTeeth, splineGeometry } from './geometry';
import { describeMember, type GostSpline } from './member';
import { parseDesignation } from './parse-designation';

export const TIP_FIELDS = ['h11', 'h12', 'd9'] as const;

function readTeeth(reader: SpecificationReader, designation: Designation, size?: StandardSize): number {
  const teeth = reader.integer('teeth', { min: 1, max: 2000 }) ?? size?.teeth;
  if (size && teeth === size.teeth) return teeth;

  const { diameter, module, sizeRange } = designation;
  const possible = possibleTeeth(diameter, module);
  if (teeth !== undefined && possible.includes(teeth)) return teeth;
  const params = {
    size: sizeName(diameter, module),
    nearest: nearestSizes(diameter, module)
      .map((near) => sizeName(near.diameter, near.module))
      .join('; '),
    possible: possible.join(', '),
  };
  if (possible.length === 0) throw designationError('spline.impossibleSize', sizeRange, params);
  if (teeth === undefined) throw designationError('spline.needsTeeth', sizeRange, params);
  throw new InputError('spline.impossibleTeeth', { ...params, teeth }, { field: 'teeth' });
}

/** A root that centres is flat. Under minor centring a joint's hub may still be round (appendix 3). */
function rootOf(side: Side, { centring, members }: Designation, wanted: Root): Root {
  if (wanted === 'flat' || !centresOnRoot(side, centring)) return wanted;
  if (side === 'shaft' && members.length === 2) return 'flat';
  throw new InputError('spline.roundRootCentres', { side }, { field: 'root' });
}

function flankBasisOf({ flanksAssumed }: Designation, { d, band }: GostGeometry): FlankBasis {
  if (flanksAssumed) return { basis: 'suggested', lookup: message('spline.lookup.flankFit') };
  if (d.gt(band.pitchDiameters[1])) return { basis: 'suggested', lookup: message('spline.lookup.band') };
  return { basis: 'standard' };
}

function sizeWarnings(
  { size, geometry: { D, m, z, d, band } }: GostSpline,
  [hub, shaft]: MemberDescription[],
): Message[] {
  const [over, upTo] = band.pitchDiameters;
  const warnings: Message[] = [];
  if (!size) warnings.push(message('spline.nonStandardSize', { size: sizeName(D, m), teeth: z }));
  if (d.lte(over) || d.gt(upTo)) warnings.push(message('spline.nearestBand', { d: figure(d), over, upTo }));
  if (hub && shaft && hub.root !== shaft.root)
    warnings.push(message('spline.shaftRootStaysFlat', { side: 'shaft' }));
  return warnings;
}

function assumptionsOf(
  { designation, centring, geometry, tipField }: GostSpline,
  members: MemberDescription[],
): Assumption[] {
  const shaft = members.find(({ side }) => side === 'shaft');
  const fit = members.map(({ flank }) => fieldName(flank)).join('/');
  const mayBeRound = members.some(({ side }) => !centresOnRoot(side, centring));
  const asText = (text: string): Message => message('text', { text });
  return assumed([
    ['designation', 'field', designation.flanksAssumed && asText(fit)],
    // No field of the specification states this one: the drawing overrides the characteristic of that name.
    ['rootDiameter', 'shaftRoot', centring === 'minor' && shaft && figure(shaft.diameters.root), 'df', 'mm'],
    ['teeth', 'teeth', String(geometry.z), 'z'],
    ['root', 'root', mayBeRound && message('spline.root.flat')],
    ['tipField', 'tipField', shaft && centring !== 'major' && asText(tipField)],
  ]);
}

function describe(text: string, reader: SpecificationReader): SplineDescription {
  const designation = parseDesignation(text);
  const { diameter, module, centring } = designation;
  const size = standardSize(diameter, module);
  const teeth = readTeeth(reader, designation, size);
  const geometry = splineGeometry(diameter, module, teeth);
  const spline: GostSpline = {
    designation,
    centring,
    geometry,
    size: teeth === size?.teeth ? size : undefined,
    flankBasis: flankBasisOf(designation, geometry),
    tipField: reader.choice('tipField', TIP_FIELDS) ?? 'h11',
    shortGauge: reader.flag('shortGauge') ?? false,
  };
  const root = reader.choice('root', ROOTS) ?? 'flat';
  const members = designation.members.map((fields) =>
    describeMember(spline, fields, rootOf(fields.side, designation, root)),
  );
  return {
    designation: writeDesignation(designation),
    centring,
    geometry,
    members,
    flankBasis: spline.flankBasis,
    matingSize: `${diameter.toFixed()} ${module.toFixed()} ${teeth} ${centring}`,
    warnings: [...sizeWarnings(spline, members), ...fitWarnings(designation)],
    assumptions: assumptionsOf(spline, members),
  };
}

export const GOST_6033: InvoluteStandard = {
  name: 'GOST 6033-80',
  key: 'spline',
  fields: ['teeth', 'root', 'tipField', 'shortGauge'],
  methods: METHODS,
  limitMethod: 'standard',
  besideGoGauge: 'effective',
  symbols: {
    hub: { form: 'Dl', total: 'EI … ES', size: 'EIe … ES' },
    shaft: { form: 'dl', total: 'ei … es', size: 'ei … ese' },
  },
  clauses: CLAUSES,
  describe,
};
