import type { NewGaugeStudy } from '@gearcheck/contracts';
import type { StudyReading, Type1Readings } from '@gearcheck/quality';
import { matchKey } from '@gearcheck/standing';
import { dec, InputError, message, type MessageParam, parseQuantity, within } from '@gearcheck/tolerance';

/** What was measured, as it is stored. */
export type Measured = { readings: StudyReading[] } | Type1Readings;

/** Gives a name its first spelling, whatever its case and spaces. */
function speller(): (typed: string | number) => string {
  const first = new Map<string, string>();
  return (typed) => {
    const key = matchKey(String(typed)).replaceAll(' ', '');
    if (!first.has(key)) first.set(key, String(typed));
    return first.get(key) ?? '';
  };
}

/** The request's figures as decimal strings in `unit`. */
export function readStudy(request: NewGaugeStudy, unit: string): { tolerance: string; measured: Measured } {
  const figure = (typed: string | number, subject: MessageParam, field: string): string =>
    within(subject, field, () => {
      if (typeof typed === 'string' && !typed.trim()) throw new InputError('study.blank');
      return parseQuantity(typeof typed === 'number' ? dec(typed).toFixed() : typed, unit, { bounds: [] });
    });
  const tolerance = figure(request.tolerance, message('study.tolerance'), 'tolerance');
  if (dec(tolerance).lte(0)) throw new InputError('study.noTolerance', {}, { field: 'tolerance' });

  if (request.kind === 'type1') {
    const reference = figure(request.reference, message('study.reference'), 'reference');
    const values = request.values.map((value, index) =>
      figure(value, message('study.reading', { number: index + 1 }), `values.${index}`),
    );
    return { tolerance, measured: { reference, values } };
  }
  const partName = speller();
  const operatorName = speller();
  const readings = request.readings.map((reading, index) => {
    const cell = { part: partName(reading.part), operator: operatorName(reading.operator) };
    return { ...cell, value: figure(reading.value, message('study.cell', cell), `readings.${index}.value`) };
  });
  return { tolerance, measured: { readings } };
}
