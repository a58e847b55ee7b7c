import { dec, Decimal, InputError, type Message, message, millimetres, missingField } from '../../core';
import { rounded } from '../../gearing/parameter-rows';
import type { Gear } from '../geometry';
import { chordSize, rollerSize, spanSize, type ThicknessSize } from '../sizes';
import { type Allowance, plausibleDeviation } from './allowance';

/** The sizes by which a drawing may give the thickness. `rollers` is M, over or between balls or rollers. */
const DRAWN_SIZES = ['span', 'rollers', 'constantChord', 'pitchChord'] as const;

/** A size of the drawing, with its figures as they are printed. */
export interface DrawnSize {
  size: ThicknessSize;
  /** Absent for a span whose deviations hold for any number of teeth. */
  figures?: { nominal: string; lower: string; upper: string };
}

const DEVIATION = { min: -1000, max: 1000 };
/** In mm: a drawing rounds its nominal to 0.01 or finer. */
const ROUNDING = '0.006';
/** A nominal may include the thinning. Beyond this many modules and mm of thickness, it is another gear's. */
const OTHER_GEAR = { modules: 0.25, plus: 0.1 };

function readDeviations({ spec: { reader } }: Gear, prefix: string): { upper: Decimal; lower: Decimal } {
  const read = (field: string): Decimal => reader.decimal(field, DEVIATION) ?? missingField(field);
  const upper = read(`${prefix}Upper`);
  const lower = read(`${prefix}Lower`);
  if (upper.gt(lower)) return { upper, lower };
  const params = { upper: upper.toFixed(), lower: lower.toFixed() };
  throw new InputError('cylindrical.thickness.reversed', params, { field: `${prefix}Upper` });
}

const fromDrawing = (upper: Decimal, lower: Decimal, warnings: Message[] = []): Allowance => ({
  basis: 'drawing',
  source: message('source.drawing'),
  deviations: { upper, lower },
  warnings: [...warnings, ...(upper.gt(ROUNDING) ? [message('cylindrical.thickness.thicker')] : [])],
});

/** From `thicknessUpper` and `thicknessLower`. */
export function statedAllowance(gear: Gear): Allowance {
  const { upper, lower } = readDeviations(gear, 'thickness');
  return fromDrawing(
    plausibleDeviation(gear, 'thicknessUpper', upper, upper),
    plausibleDeviation(gear, 'thicknessLower', lower, lower),
  );
}

function sizeOf(gear: Gear, hasNominal: boolean): ThicknessSize {
  const { reader, spanTeeth, roller } = gear.spec;
  const needs = (field: string): never => {
    throw new InputError('cylindrical.thickness.needsSetup', { field }, { field });
  };
  const kind = reader.choice('drawnSize', DRAWN_SIZES) ?? missingField('drawnSize');
  if (kind === 'span') return spanSize(gear, spanTeeth ?? (hasNominal ? needs('spanTeeth') : 2));
  return kind === 'rollers' ? rollerSize(gear, roller ?? needs('roller')) : chordSize(gear, kind);
}

function nominalWarnings(gear: Gear, size: ThicknessSize, drawn: Decimal): Message[] {
  if (drawn.minus(size.nominal).abs().lte(ROUNDING)) return [];
  const params = { drawn: drawn.toFixed(), computed: rounded(size.nominal) };
  if (!size.deviationAt(drawn)?.abs().lte(gear.m.times(OTHER_GEAR.modules).plus(OTHER_GEAR.plus)))
    throw new InputError('cylindrical.thickness.otherGear', params, { field: 'drawnNominal' });
  return [message('cylindrical.thickness.nominalDiffers', params)];
}

/** From the drawing's own W, M or chord. Its deviations count from its nominal, or from ours if it gives none. */
export function drawnAllowance(gear: Gear): Allowance & { drawn: DrawnSize } {
  const written = gear.spec.reader.decimal('drawnNominal', { over: 0, max: 30_000 });
  const size = sizeOf(gear, written !== undefined);
  const { upper, lower } = readDeviations(gear, 'drawn');
  const nominal = written ?? dec(rounded(size.nominal));
  const warnings = nominalWarnings(gear, size, nominal);
  const at = (field: string, deviation: Decimal): Decimal =>
    plausibleDeviation(gear, field, size.deviationAt((written ?? size.nominal).plus(deviation)), deviation);
  // On an internal gear the larger W or M is the thinner tooth.
  const ends = [at('drawnUpper', upper), at('drawnLower', lower)];
  const figures = {
    nominal: millimetres(nominal),
    lower: millimetres(nominal.plus(lower)),
    upper: millimetres(nominal.plus(upper)),
  };
  const anySpan = size.key === 'span' && gear.spec.spanTeeth === undefined;
  return {
    ...fromDrawing(Decimal.max(...ends), Decimal.min(...ends), warnings),
    drawn: { size, ...(!anySpan && { figures }) },
  };
}
