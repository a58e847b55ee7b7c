import { dec, InputError } from '@gearcheck/tolerance/core';

export interface StudyReading {
  part: string;
  operator: string;
  /** A decimal string. */
  value: string;
}

export interface Design {
  parts: string[];
  operators: string[];
  trials: number;
  /** By operator, then by part. */
  cells: { part: string; operator: string; values: string[] }[];
}

const refusal = (code: string, params?: InputError['params']): InputError =>
  new InputError(code, params, { field: 'readings' });

export const allEqual = (values: string[]): boolean => values.every((value) => dec(value).eq(values[0] ?? 0));

function commonest(counts: number[]): number {
  const times = (count: number): number => counts.filter((other) => other === count).length;
  return [...new Set(counts)].sort((a, b) => times(b) - times(a) || b - a)[0] ?? 0;
}

/** Sorts readings into a balanced table that shows some measuring error, or says why they make none. */
export function crossedDesign(readings: StudyReading[]): Design {
  const parts = [...new Set(readings.map(({ part }) => part))];
  const operators = [...new Set(readings.map(({ operator }) => operator))];
  if (parts.length < 2) throw refusal('study.fewParts', { count: parts.length });
  if (operators.length < 2) throw refusal('study.oneOperator', { operator: operators[0] ?? '' });

  const cells = operators.flatMap((operator) => {
    const own = readings.filter((reading) => reading.operator === operator);
    return parts.map((part) => {
      const values = own.filter((reading) => reading.part === part).map(({ value }) => value);
      if (values.length === 0) throw refusal('study.notMeasured', { part, operator });
      return { part, operator, values };
    });
  });
  const trials = commonest(cells.map(({ values }) => values.length));
  const odd = cells.find(({ values }) => values.length !== trials);
  if (odd) {
    const { part, operator, values } = odd;
    throw refusal('study.unbalanced', { part, operator, count: values.length, trials });
  }
  if (trials < 2) throw refusal('study.oneTrial');

  if (allEqual(readings.map(({ value }) => value))) throw refusal('study.constant');
  const valuesOf = (name: string): string[] =>
    cells.flatMap(({ part, values }) => (part === name ? values : []));
  if (parts.every((part) => allEqual(valuesOf(part)))) throw refusal('study.noError');
  return { parts, operators, trials, cells };
}
