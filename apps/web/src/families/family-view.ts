import type { Catalogue } from '@gearcheck/messages';
import type { Subject } from '@gearcheck/sketches';
import type { InputError, Plan, SpecificationObject } from '@gearcheck/tolerance';
import type { ComponentType } from 'react';

export interface FamilyFormProps {
  /** It starts as `{ family }`, and holds numbers as typed. */
  spec: SpecificationObject;
  onChange: (spec: SpecificationObject) => void;
  /** The plan of `spec`, when it has one. */
  plan?: Plan;
  /** Why it has none. A field shows its own error; the page shows one that no field can. */
  error?: InputError;
  /** That error as its field shows it. */
  fault?: string;
}

/** All that the web app knows of a family: how its specification is typed, and how its plan is charted. */
export interface FamilyView {
  /** Has each field's label under the field's name. */
  labels: Catalogue;
  Form: ComponentType<FamilyFormProps>;
  /** Diagrams below its sketch, each in its own `Section`. */
  Charts?: ComponentType<Subject>;
}
