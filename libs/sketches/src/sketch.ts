import type { Language } from '@gearcheck/messages';
import type { Plan, SpecificationObject } from '@gearcheck/tolerance';
import type { ReactElement } from 'react';

/** One member of a plan. */
export interface Subject {
  spec: SpecificationObject;
  plan: Plan;
  member: string;
}

/** A picture of what is measured. */
export interface Sketch {
  title: string;
  /** Each is one `Sheet`, and the first can stand alone. */
  views: ReactElement[];
  note: string;
}

/** It gives nothing when there are no computed teeth to draw. */
export type Sketcher = (subject: Subject, language: Language) => Sketch | undefined;

export const sentences = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' ');
