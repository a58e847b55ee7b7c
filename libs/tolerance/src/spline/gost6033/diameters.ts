import { type Decimal, figure, message } from '../../core';
import { type Centring, pointingAt } from '../designation';
import { clearOfMate, inField } from '../diameter-checks';
import { centresOnRoot } from '../geometry';
import type { DiameterLimits, Diameters, FlankBasis, MemberDescription, Root } from '../standard';
import type { MemberFields } from './designation';
import type { GostGeometry } from './geometry';

/** What hub and shaft share. */
export interface Joint {
  geometry: GostGeometry;
  centring: Centring;
  /** The field of the shaft's tip diameter, where that does not centre. */
  tipField: string;
  flankBasis: FlankBasis;
}

/** Tables 1, 37 and 38, and appendix 3. Only the diameter that centres is required. */
export function diameterLimits(
  { geometry: { m, d, band }, centring, tipField, flankBasis }: Joint,
  { side, centring: fit }: MemberFields,
  shape: Root,
  { tip, form, root }: Diameters,
): MemberDescription['limits'] {
  const code = centring === 'minor' ? 'spline.source.minorField' : 'spline.source.field';
  const ofTable = (size: Decimal, field: string, table: string): DiameterLimits =>
    inField(size, field, message(code, { size: figure(size), field, table }));
  const centred = (size: Decimal): DiameterLimits | undefined =>
    fit && { ...pointingAt(fit.range, () => ofTable(size, fit.field, '37')), required: true };
  const clear = (size: Decimal): DiameterLimits =>
    clearOfMate(side, size, m, message('spline.source.table1'));
  const freeTip = (): DiameterLimits => ofTable(tip, side === 'hub' ? 'H11' : tipField, '38');

  const rootFit = centresOnRoot(side, centring) && centred(root);
  if (rootFit) {
    const unsure = { basis: 'suggested', lookup: message('spline.lookup.minorRoot') } as const;
    // Here the involute reaches the root, so there is no form diameter to check.
    return { tip: freeTip(), root: { ...rootFit, ...(side === 'shaft' && unsure) } };
  }
  return {
    tip: centred(tip) ?? freeTip(),
    root: centring === 'minor' && shape === 'flat' ? ofTable(root, 'H16', '38') : clear(root),
    form: { ...clear(form), ...(d.gt(band.pitchDiameters[1]) && flankBasis) },
  };
}
