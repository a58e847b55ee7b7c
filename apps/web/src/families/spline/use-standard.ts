import type { SpecificationObject } from '@gearcheck/tolerance';
import { type SplineOptions, splineOptions, sortOptions } from '@gearcheck/tolerance/spline';
import { useState } from 'react';
import type { FamilyFormProps } from '../family-view';
import { fieldText } from '../spec-fields';

export interface Standard {
  options: SplineOptions;
  /** What was typed for another standard. It returns with a designation that takes it. */
  aside: Record<string, unknown>;
  /** In place of the form's own, so that the options follow the designation. */
  onChange: FamilyFormProps['onChange'];
  startAfresh: FamilyFormProps['onChange'];
}

export function useStandard({ spec, onChange }: FamilyFormProps): Standard {
  const [aside, setAside] = useState<Standard['aside']>({});
  const designation = fieldText(spec, 'designation');
  const follow = (next: SpecificationObject): void => {
    if (fieldText(next, 'designation') === designation) {
      // A new choice replaces the one that was waiting.
      setAside(Object.fromEntries(Object.entries(aside).filter(([field]) => !(field in next))));
      return onChange(next);
    }
    const { taken, others } = sortOptions({ ...aside, ...next });
    setAside(others);
    onChange(taken);
  };
  const startAfresh = (next: SpecificationObject): void => {
    setAside({});
    onChange(next);
  };
  return { options: splineOptions(designation), aside, onChange: follow, startAfresh };
}
