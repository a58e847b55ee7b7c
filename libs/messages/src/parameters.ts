import { degreesMinutesSeconds, type Parameter } from '@gearcheck/tolerance/core';
import { describe, unitName } from './describe';
import { formatDecimal, type Language } from './language';

/** With its unit, as a drawing's table has it. */
export function parameterValue({ value, unit }: Parameter, language: Language): string {
  if (typeof value === 'string' && unit === 'deg')
    return degreesMinutesSeconds(value).replace(/(00′)?00″$/, '');
  const figures = typeof value === 'string' ? formatDecimal(value, language) : describe(value, language);
  return [figures, unit && unitName(unit, language)].filter(Boolean).join(' ');
}

/** "Face width b: 25 mm" */
export function parameterLine(parameter: Parameter, language: Language): string {
  const name = [describe(parameter.label, language), parameter.symbol].filter(Boolean).join(' ');
  return `${name}: ${parameterValue(parameter, language)}`;
}
