import { z } from 'zod';
import {
  id,
  identifier,
  instant,
  name,
  note,
  optionalName,
  pageQuery,
  person,
  queryFlag,
  typedNumber,
} from './common';
import { LIMITS } from './constants';
import { balloon } from './drawings';
import { characteristic, plan, specification, specificationObject } from './plans';

const figure = z.union([typedNumber, z.number()]).nullable().optional();
const deviation = figure.meta({ description: 'Zero when left out beside the other one; null for no limit' });
const keys = z.array(identifier).max(LIMITS.characteristics);

// Strict, since a misspelt limit would otherwise be dropped in silence.
const characteristicChoice = z.strictObject({
  key: identifier,
  name: optionalName.optional(),
  kind: z.enum(['measured', 'attribute']).optional(),
  unit: optionalName.max(20).nullable().optional(),
  nominal: figure,
  lower: figure,
  upper: figure,
  lowerDeviation: deviation,
  upperDeviation: deviation,
  field: identifier.nullable().optional().meta({ description: 'An ISO 286 field, such as "40H7"' }),
  callout: optionalName.nullable().optional().meta({
    description:
      'The size as the drawing prints it, such as "Ø40H7" or "45°±15′", in place of unit, nominal and limits',
  }),
  positions: z.int().optional(),
  required: z.boolean().optional(),
  guardBand: figure,
  excessMetal: z.enum(['over', 'under']).optional(),
  reason: note.optional(),
});

const characteristicChoices = z.array(characteristicChoice).max(LIMITS.characteristics);

const featureChoice = z.strictObject({
  key: identifier.meta({ description: 'Its characteristics have the keys "KEY.runout" and so on' }),
  name: optionalName.optional(),
  spec: specification,
  member: identifier.optional(),
});

const operationChoice = z.strictObject({
  key: identifier.meta({ description: 'A lot with this as its `operation` is judged by it' }),
  name: optionalName.optional(),
  checks: keys.optional().meta({ description: 'The keys that are checked here; all, when left out' }),
  characteristics: characteristicChoices.optional().meta({ description: 'Overrides that hold only here' }),
  stock: z
    .array(
      z.strictObject({
        feature: z.string().max(LIMITS.identifierLength).optional(),
        perFlank: z.union([typedNumber, z.number()]),
      }),
    )
    .max(LIMITS.features + 1)
    .optional()
    .meta({ description: 'The metal left on each flank, in mm; of the first feature unless one is named' }),
});

const choices = z.object({
  characteristics: characteristicChoices.optional(),
  omit: keys.optional(),
  include: keys.optional(),
  featureName: optionalName.optional().meta({ description: 'Of the teeth that `spec` describes' }),
  features: z
    .array(featureChoice)
    .max(LIMITS.features)
    .optional()
    .meta({ description: 'Further toothed features' }),
  operations: z
    .array(operationChoice)
    .max(LIMITS.operations)
    .optional()
    .meta({ description: 'In the order of the route' }),
  drawingId: id.optional().meta({ description: 'From `POST /drawings`' }),
  balloons: z
    .array(balloon)
    .max(LIMITS.characteristics * 5)
    .optional(),
});

const feature = z.object({
  key: z.string(),
  name: z.string(),
  spec: specificationObject,
  member: z.string(),
  designation: z.string(),
  plan,
});

const operation = z.object({
  key: z.string(),
  name: z.string(),
  checks: z.array(z.string()),
  characteristics: z.array(characteristic).meta({ description: 'With the limits that hold here' }),
});

export const revisionRequest = choices.extend({ spec: specification, member: identifier.optional() });
export type RevisionRequest = z.infer<typeof revisionRequest>;

export const newPart = revisionRequest.extend({ number: identifier, name });
export type NewPart = z.infer<typeof newPart>;

export const partChange = z
  .object({ name, number: identifier, retired: z.boolean(), reason: note })
  .partial();
export type PartChange = z.infer<typeof partChange>;

export const confirmation = z.object({ confirm: keys.default([]) });
export type Confirmation = z.infer<typeof confirmation>;

export const partReference = z.object({ id, number: z.string(), name: z.string() });
export const revisionReference = z.object({
  id,
  label: z.string(),
  designation: z.string(),
  member: z.string(),
});

const revisionSummary = revisionReference.extend({
  status: z.enum(['draft', 'released', 'superseded']),
  createdAt: instant,
  releasedAt: instant.nullable(),
});
export type RevisionSummary = z.infer<typeof revisionSummary>;

export const revision = revisionSummary.extend({
  part: partReference,
  spec: specificationObject,
  choices,
  plan,
  features: z.array(feature),
  operations: z.array(operation),
  characteristics: z.array(characteristic),
  assembledFrom: z.array(z.string()).optional().meta({ description: 'Its members, if it is an assembly' }),
  findings: z.array(z.object({ key: z.string(), text: z.string() })).meta({
    description: 'Limits that an earlier release worked out wrongly. Only a new revision mends them',
  }),
  author: person,
  releasedBy: person.nullable(),
});
export type Revision = z.infer<typeof revision>;

export const partSummary = partReference.extend({
  retired: z.boolean().meta({ description: 'It takes no new lots' }),
  revisions: z.array(revisionSummary).meta({ description: 'Newest first' }),
});
export type PartSummary = z.infer<typeof partSummary>;

export const part = partSummary.extend({ revision: revision.meta({ description: 'The newest' }) });
export type Part = z.infer<typeof part>;

export const partsQuery = pageQuery.extend({
  released: queryFlag.optional(),
  draft: queryFlag.optional().meta({ description: 'It has a revision that is not released' }),
  retired: queryFlag.optional(),
});
export type PartsQuery = z.infer<typeof partsQuery>;
