import {
  BASES,
  type Characteristic,
  type Plan,
  SERIES_METHODS,
  type SpecificationObject,
  TRACES,
} from '@gearcheck/tolerance/core';
import { z } from 'zod';
import { decimal, identifier, instant, message, name } from './common';

/** Each family checks its own fields, and names the one at fault. */
export const specificationObject: z.ZodType<SpecificationObject> = z.looseObject({ family: identifier });
export const specification = z.union([name, specificationObject]);

export const limits = { lower: decimal.nullable(), upper: decimal.nullable() };
export const setup = z.record(z.string(), decimal);

/** On a part with several toothed features, the one that a characteristic is on. */
export const featureReference = z.object({ key: z.string(), name: z.string() }).optional();

export const characteristic = z.object({
  key: z.string(),
  name: z.string().optional(),
  label: z.string().optional().meta({ description: "Its name in the request's language" }),
  feature: featureReference,
  kind: z.enum(['measured', 'attribute']),
  unit: z.string(),
  nominal: decimal.nullable(),
  ...limits,
  positions: z.int(),
  required: z.boolean(),
  group: z.string().optional(),
  basis: z.enum(BASES),
  source: message,
  clause: z.string().optional().meta({ description: "The source in the request's language" }),
  lookup: message.optional(),
  setup,
  adjustable: z.array(z.string()).optional(),
  excessMetal: z.enum(['over', 'under']).optional(),
  possible: z.object({ min: decimal.optional(), max: decimal.optional() }).optional(),
  plausibleWithin: decimal.optional(),
  series: z
    .object({ method: z.enum(SERIES_METHODS), count: z.int().optional(), trace: z.enum(TRACES).optional() })
    .optional(),
  classes: z.array(z.object({ name: z.string(), limit: decimal })).optional(),
  guardBand: decimal.optional(),
  stock: decimal.optional(),
  override: z.object({ ...limits, basis: z.enum(BASES), reason: z.string() }).optional(),
  confirmation: z.object({ by: z.string(), at: instant }).optional(),
}) satisfies z.ZodType<Characteristic>;

const parameter = z.object({
  label: message,
  symbol: z.string().optional(),
  value: z.union([z.string(), message]),
  unit: z.string().optional(),
});

export const plan: z.ZodType<Plan> = z.object({
  family: z.string(),
  designation: z.string(),
  geometry: z.record(z.string(), z.union([z.string(), z.int()])),
  members: z.record(
    z.string(),
    z.object({
      designation: z.string().optional(),
      characteristics: z.array(characteristic),
      offered: z.array(characteristic).optional(),
      parameters: z.array(parameter).optional(),
    }),
  ),
  warnings: z.array(message),
  assumptions: z.array(parameter.extend({ field: z.string() })).optional(),
  profile: z.array(z.object({ radius: decimal, halfThickness: decimal })).optional(),
});

export const planRequest = z.object({ spec: specification });
export type PlanRequest = z.infer<typeof planRequest>;
