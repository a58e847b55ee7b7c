import type { DefinedRevision, Feature } from '@gearcheck/tolerance';
import { Text } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { useWording } from '../../../shared/wording';
import { Assumptions } from './assumptions';
import { Warnings } from './specification-panel';

/** Each set of teeth that a revision has, the first included. */
export function featuresOf({
  spec,
  member,
  designation,
  plan,
  choices,
  features,
}: DefinedRevision): Feature[] {
  const first = { key: '', name: choices.featureName || designation, spec, member, designation, plan };
  return spec.family === 'drawing' ? features : [first, ...features];
}

/** Each feature's warnings and assumptions, under its name where there are several. */
export function FeatureNotes({
  revision,
  listed,
}: {
  revision: DefinedRevision;
  listed?: boolean;
}): ReactNode {
  const { term } = useWording();
  return featuresOf(revision).map(({ key, name, spec, member, designation, plan }) => (
    <Fragment key={key}>
      {revision.features.length > 0 && (
        <Text fw={700}>
          {name !== designation && `${name}: `}
          {term(`member.${member}`)} {designation}
        </Text>
      )}
      <Warnings spec={spec} warnings={plan.warnings} />
      <Assumptions plan={plan} listed={listed} />
    </Fragment>
  ));
}
