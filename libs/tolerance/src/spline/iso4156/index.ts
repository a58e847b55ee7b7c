// ISO 4156: metric involute splines of 30°, 37.5° and 45°, which centre on their flanks.
import { figure, type Message, message, type SpecificationReader } from '../../core';
import { involuteGeometry } from '../geometry';
import type { InvoluteStandard, SplineDescription } from '../standard';
import { isoPins } from '../tables/iso4156-pins';
import { type IsoDesignation, parseIsoDesignation, writeIsoDesignation } from './designation';
import { describeMember } from './member';

/** Every module of the standard is a multiple of this. */
const MODULE_STEP = 0.25;

function moduleWarnings({ module, profile }: IsoDesignation): Message[] {
  const [least, greatest] = profile.modules;
  if (module.gte(least) && module.lte(greatest) && module.mod(MODULE_STEP).isZero()) return [];
  return [message('iso4156.unusualModule', { module: figure(module), profile: profile.name })];
}

function describe(text: string, reader: SpecificationReader): SplineDescription {
  const designation = parseIsoDesignation(text);
  const { teeth, module, profile } = designation;
  const geometry = involuteGeometry({ alpha: profile.alpha, m: module, z: teeth });
  const length = reader.decimal('length', { over: 0, max: 2000 }) ?? geometry.d.div(2);
  return {
    designation: writeIsoDesignation(designation, designation.members),
    centring: 'flank',
    geometry,
    members: designation.members.map((member) => describeMember({ designation, geometry, length }, member)),
    flankBasis: { basis: 'standard' },
    // The shape of the root does not touch the mate, so 30P assembles with 30R.
    matingSize: `${teeth} ${module.toFixed()} ${profile.alpha.toFixed()}`,
    warnings: moduleWarnings(designation),
    assumptions: [
      {
        field: 'length',
        label: message('iso4156.parameter.length'),
        value: figure(length),
        symbol: 'b',
        unit: 'mm',
      },
    ],
  };
}

export const ISO_4156: InvoluteStandard = {
  name: 'ISO 4156-1:2005',
  key: 'iso4156',
  fields: ['length'],
  methods: ['rollers', 'gauge-and-rollers', 'gauges'],
  limitMethod: 'exact',
  // No piece that takes the GO gauge is past the effective limit, so this rests on no unverified rule.
  besideGoGauge: 'effective',
  rollers: isoPins,
  symbols: { hub: { form: 'DFi' }, shaft: { form: 'DFe' } },
  describe,
};
