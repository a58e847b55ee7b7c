import { z } from 'zod';
import { signature } from './amendments';
import { decimal, id, instant, name, note, optionalName, pageQuery, person, typedNumber } from './common';

const MAX_READINGS = 2000;

const figure = z.union([typedNumber, z.number()]);
const label = z.union([name, z.int()]);

const request = z.object({
  id: id.optional().meta({ description: "The study's id, which makes it safe to send again" }),
  gaugeId: id,
  tolerance: figure.meta({ description: 'The width of the tolerance, or the upper limit of a runout' }),
  unit: optionalName.max(20).optional().meta({ description: "The gauge's own, unless given" }),
  title: optionalName.optional().meta({ description: 'What was measured' }),
  note: note.optional(),
});

export const newGaugeStudy = z.discriminatedUnion('kind', [
  request.extend({
    kind: z.literal('crossed'),
    readings: z
      .array(z.object({ part: label, operator: label, value: typedNumber }))
      .max(MAX_READINGS)
      .meta({ description: 'In any order. A repeated part and operator is a further trial' }),
  }),
  request.extend({
    kind: z.literal('type1'),
    reference: figure,
    values: z.array(typedNumber).max(MAX_READINGS),
    tolerancePercent: z
      .number()
      .min(5)
      .max(50)
      .optional()
      .meta({ description: "Cg's share; 20 unless given" }),
    sigmas: z.number().min(4).max(6).optional().meta({ description: "The gauge's spread; 6 unless given" }),
  }),
]);
export type NewGaugeStudy = z.infer<typeof newGaugeStudy>;

const kind = z.enum(['crossed', 'type1']);

/** What a study found, whatever the tolerance. */
export const gaugeStudyFinding = z.object({
  id,
  kind,
  recordedAt: instant,
  unit: z.string(),
  tolerance: decimal,
  verdict: z
    .enum(['acceptable', 'conditional', 'unacceptable'])
    .meta({ description: 'For its own tolerance' }),
  spread: decimal.meta({ description: "One standard deviation: GRR by ANOVA, or a type 1 study's s" }),
  bias: decimal.nullable(),
  tolerancePercent: z.number().nullable(),
  sigmas: z.number().nullable(),
});
export type GaugeStudyFinding = z.infer<typeof gaugeStudyFinding>;

export const gaugeStudySummary = gaugeStudyFinding.extend({
  gaugeId: id,
  gauge: z.object({ id, number: z.string(), name: z.string() }),
  title: z.string(),
  note: z.string(),
  author: person,
  voided: signature.nullable(),
  conclusion: z.string().meta({ description: "In the request's language. It names its method" }),
});
export type GaugeStudySummary = z.infer<typeof gaugeStudySummary>;

const component = z.object({
  source: z.enum(['grr', 'repeatability', 'reproducibility', 'operator', 'interaction', 'parts', 'total']),
  variance: decimal,
  sigma: decimal,
  contribution: decimal,
  studyVariation: decimal,
  toleranceShare: decimal,
});

const method = z.object({
  studyVariation: decimal.meta({ description: 'GRR in per cent of the total variation' }),
  toleranceShare: decimal.meta({ description: '6 GRR in per cent of the tolerance' }),
  ndc: z.int(),
  verdict: gaugeStudyFinding.shape.verdict,
  components: z.array(component),
});

const chartLimits = z.object({ centre: decimal, lower: decimal, upper: decimal });
const level = z.object({ name: z.string(), mean: decimal });

const study = gaugeStudySummary.extend({
  remarks: z
    .array(z.string())
    .meta({ description: "What qualifies the conclusion, in the request's language" }),
});

const crossedStudy = study.extend({
  kind: z.literal('crossed'),
  trials: z.int(),
  parts: z.array(level),
  operators: z.array(level),
  cells: z
    .array(
      z.object({
        part: z.string(),
        operator: z.string(),
        values: z.array(decimal),
        mean: decimal,
        range: decimal,
      }),
    )
    .meta({ description: 'By operator, then by part' }),
  anova: method.extend({
    pooled: z
      .boolean()
      .meta({ description: 'The interaction is not significant, and counts as repeatability' }),
    table: z
      .array(
        z.object({
          source: z.enum(['parts', 'operator', 'interaction', 'repeatability', 'total']),
          freedom: z.int(),
          sumOfSquares: decimal,
          meanSquare: decimal.nullable(),
          f: decimal.nullable(),
          p: decimal.nullable(),
        }),
      )
      .meta({ description: 'Before any pooling' }),
  }),
  range: method.nullable().meta({ description: 'Null where the method does not apply; a remark says why' }),
  meanChart: chartLimits.nullable(),
  rangeChart: chartLimits.nullable(),
});
export type CrossedStudy = z.infer<typeof crossedStudy>;

const type1Study = study.extend({
  kind: z.literal('type1'),
  reference: decimal,
  values: z.array(decimal),
  mean: decimal,
  bias: decimal,
  cg: decimal,
  cgk: decimal,
  t: decimal,
  p: decimal,
  biasSignificant: z.boolean(),
  biasInterval: z.object({ lower: decimal, upper: decimal }).meta({ description: 'At 95%' }),
  runChart: chartLimits.meta({ description: "The reference, with Cg's share of the tolerance around it" }),
});
export type Type1Study = z.infer<typeof type1Study>;

export const gaugeStudy = z.discriminatedUnion('kind', [crossedStudy, type1Study]);
export type GaugeStudy = z.infer<typeof gaugeStudy>;

export const gaugeStudiesQuery = pageQuery.omit({ q: true }).extend({ gaugeId: id.optional() });
export type GaugeStudiesQuery = z.infer<typeof gaugeStudiesQuery>;
