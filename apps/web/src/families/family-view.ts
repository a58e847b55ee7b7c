import type { Catalogue } from '@gearcheck/messages';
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

export interface FamilyFiguresProps {
  spec: SpecificationObject;
  plan: Plan;
  member: string;
}

/** All that the web app knows of a family: how its specification is typed, and how its plan is pictured. */
export interface FamilyView {
  /** Has each field's label under the field's name. */
  labels: Catalogue;
  Form: ComponentType<FamilyFormProps>;
  /** Sketches and diagrams, each in its own `Section`. The page lays them out side by side. */
  Figures: ComponentType<FamilyFiguresProps>;
}
