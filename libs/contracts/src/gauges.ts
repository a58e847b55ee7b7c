import { z } from 'zod';
import { signature } from './amendments';
import {
  day,
  decimal,
  id,
  identifier,
  instant,
  name,
  optionalName,
  pageQuery,
  person,
  queryFlag,
  typedNumber,
} from './common';
import { gaugeStudyFinding } from './gauge-studies';

const figure = typedNumber.nullable().optional();

export const gaugeRequest = z.object({
  number: identifier,
  name,
  unit: optionalName.max(20).default('mm'),
  rangeFrom: figure,
  rangeTo: figure,
  resolution: figure,
  uncertainty: figure,
  calibrationDue: day.meta({ description: 'The last day on which it may be used' }),
  retired: z.boolean().default(false),
  calibratedOn: day.optional().meta({ description: 'The first day of a new `calibrationDue`' }),
  certificate: optionalName.optional(),
});
export type GaugeRequest = z.infer<typeof gaugeRequest>;

export const newCalibration = z.object({
  calibratedOn: day,
  due: day.meta({ description: 'The last day on which it may be used' }),
  certificate: optionalName.optional(),
});
export type NewCalibration = z.infer<typeof newCalibration>;

const calibration = z.object({
  id,
  calibratedOn: day
    .nullable()
    .meta({ description: 'Null when the gauge was registered with its due date alone' }),
  due: day,
  certificate: z.string(),
  author: person.nullable(),
  recordedAt: instant,
  voided: signature.nullable(),
});
export type GaugeCalibration = z.infer<typeof calibration>;

export const gauge = z.object({
  id,
  number: z.string(),
  name: z.string(),
  unit: z.string(),
  rangeFrom: decimal.nullable(),
  rangeTo: decimal.nullable(),
  resolution: decimal.nullable(),
  uncertainty: decimal.nullable(),
  calibrationDue: day,
  overdue: z.boolean().meta({ description: 'No calibration covers today' }),
  retired: z.boolean(),
  retiredAt: instant.nullable(),
  calibrations: z.array(calibration).meta({ description: 'The latest due date first' }),
  studies: z.array(gaugeStudyFinding).meta({ description: 'The latest of each kind that was not voided' }),
});
export type Gauge = z.infer<typeof gauge>;

export const gaugesQuery = pageQuery.extend({
  retired: queryFlag.optional(),
  dueWithin: z.coerce
    .number()
    .int()
    .min(0)
    .max(3660)
    .optional()
    .meta({ description: 'In service, and overdue in this many days; 0 is today' }),
});
export type GaugesQuery = z.infer<typeof gaugesQuery>;

export const gaugeTraceQuery = pageQuery.omit({ q: true }).extend({ from: day, to: day });
export type GaugeTraceQuery = z.infer<typeof gaugeTraceQuery>;
