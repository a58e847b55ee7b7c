import type { Revision } from '@gearcheck/contracts';
import { sketchOf, withChecks } from '@gearcheck/sketches';
import type { Characteristic } from '@gearcheck/tolerance/core';
import { memo, type ReactNode } from 'react';
import { useLanguage } from '../../shared/language';
import classes from './entry.module.css';

interface Props {
  revision: Revision;
  feature: string;
  /** Those of the lot's operation. */
  checks: Characteristic[];
}

/** Only to be looked at: it takes no focus from the fields. */
export default memo(function FeatureSketch({ revision, feature, checks }: Props): ReactNode {
  const teeth = revision.features.find(({ key }) => key === feature) ?? revision;
  const [view] = sketchOf(withChecks(teeth, feature, checks), useLanguage().language)?.views ?? [];
  return (
    view && (
      <div inert className={classes.figure}>
        {view}
      </div>
    )
  );
});
