import type { NewGaugeStudy } from '@gearcheck/contracts';
import { matchKey } from '@gearcheck/standing';
import { attempt, convert, dec, type InputError, parseQuantity } from '@gearcheck/tolerance/core';
import { planSteps, type Scale, type Step } from './study-run';
import type { StudyReading } from './study-table';

/** A study that is not saved yet, as typed. */
export interface StudyDraft {
  kind: NewGaugeStudy['kind'];
  source: 'led' | 'pasted';
  title: string;
  /** The gauge's own until one is chosen or measuring starts. */
  unit?: string;
  tolerance: string;
  reference: string;
  parts: string;
  operators: string;
  trials: string;
  count: string;
  table: string;
  /** There once measuring has started. */
  steps?: Step[];
  /** The places of the steps that were made, in order, so that they can be taken back. */
  made: number[];
  typed: string;
  /** The id under which it was sent as it now stands. Sent again after a lost answer, it is stored once. */
  sentAs?: string;
}

export const NO_DRAFT: StudyDraft = {
  kind: 'crossed',
  source: 'led',
  title: '',
  tolerance: '',
  reference: '',
  parts: '10',
  operators: '',
  trials: '3',
  count: '50',
  table: '',
  made: [],
  typed: '',
};

/** It belongs to the gauge and not to a user, since the operators may each sign in for their turn. */
export const draftName = (gaugeId: string): string => `study.${gaugeId}`;

const SIZES = {
  parts: { least: 5, most: 25 },
  operators: { least: 2, most: 6 },
  trials: { least: 2, most: 5 },
  count: { least: 25, most: 200 },
};

export type DraftField = 'tolerance' | 'reference' | keyof typeof SIZES;
export type DraftFault =
  | { code: 'needed' | 'notPositive' }
  | { code: 'outOfRange' | 'operatorCount'; least: number; most: number }
  | { code: 'operatorTwice'; name: string }
  | { code: 'notNumber'; cause: InputError };
export type DraftFaults = Partial<Record<DraftField, DraftFault>>;

const operatorsOf = ({ operators }: StudyDraft): string[] =>
  operators
    .split(/[\n;,]/)
    .map((name) => name.trim())
    .filter(Boolean);

/** The tolerance and the master's size, when they can be read. */
export function scaleOf(draft: StudyDraft, unit: string): { scale?: Scale; faults: DraftFaults } {
  const faults: DraftFaults = {};
  const figure = (field: 'tolerance' | 'reference'): string | undefined => {
    const { value, error } = attempt(() => parseQuantity(draft[field], unit, { bounds: [] }));
    if (error) faults[field] = draft[field].trim() ? { code: 'notNumber', cause: error } : { code: 'needed' };
    return value;
  };
  const tolerance = figure('tolerance');
  const reference = draft.kind === 'type1' ? figure('reference') : undefined;
  if (tolerance && dec(tolerance).lte(0)) faults.tolerance = { code: 'notPositive' };
  return {
    faults,
    scale: tolerance && Object.keys(faults).length === 0 ? { tolerance, reference } : undefined,
  };
}

const WIDE_TOLERANCE_MM = 2;

/** Micrometres typed as millimetres, or a limit typed as the tolerance, would pass any gauge. */
export const isOddlyWide = (tolerance: string, unit: string): boolean =>
  convert(tolerance, unit, 'mm')?.gt(WIDE_TOLERANCE_MM) ?? false;

export function planFaults(draft: StudyDraft): DraftFaults {
  const faults: DraftFaults = {};
  const isWithin = (size: number, field: keyof typeof SIZES): boolean =>
    Number.isInteger(size) && size >= SIZES[field].least && size <= SIZES[field].most;
  for (const field of draft.kind === 'crossed' ? (['parts', 'trials'] as const) : (['count'] as const))
    if (!isWithin(Number(draft[field]), field)) faults[field] = { code: 'outOfRange', ...SIZES[field] };
  if (draft.kind === 'type1') return faults;
  const names = operatorsOf(draft);
  const name = names.find((each, index) => names.map(matchKey).indexOf(matchKey(each)) < index);
  if (name) faults.operators = { code: 'operatorTwice', name };
  else if (!isWithin(names.length, 'operators'))
    faults.operators = { code: 'operatorCount', ...SIZES.operators };
  return faults;
}

export function stepsOf(draft: StudyDraft): Step[] {
  if (draft.kind === 'type1') return planSteps({ parts: [''], operators: [''], trials: Number(draft.count) });
  const parts = Array.from({ length: Number(draft.parts) }, (_, index) => String(index + 1));
  return planSteps({ parts, operators: operatorsOf(draft), trials: Number(draft.trials) });
}

export function withReading(draft: StudyDraft, at: number, value: string): StudyDraft {
  const steps = draft.steps?.map((step, place) => (place === at ? { ...step, value } : step));
  return { ...draft, steps, made: [...draft.made, at], typed: '' };
}

export function withoutReadings(draft: StudyDraft, places: number[]): StudyDraft {
  const steps = draft.steps?.map((step, place) =>
    places.includes(place) ? { ...step, value: undefined } : step,
  );
  return { ...draft, steps, made: draft.made.filter((place) => !places.includes(place)), typed: '' };
}

export function requestOf(
  { gaugeId, title, unit }: { gaugeId: string; title: string; unit: string },
  { tolerance, reference }: Scale,
  readings: StudyReading[],
): NewGaugeStudy {
  const study = { gaugeId, title, unit, tolerance };
  return reference === undefined
    ? { ...study, kind: 'crossed', readings }
    : { ...study, kind: 'type1', reference, values: readings.map(({ value }) => value) };
}
