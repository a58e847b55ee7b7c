import { type Characteristic, featureKey, ownKey } from '@gearcheck/tolerance/core';
import { isStraight } from '@gearcheck/tolerance/spline';
import { axialSection } from './bevel/axial-section';
import { gearSketch } from './cylindrical/gear-sketch';
import { SketchLanguage } from './drafting';
import type { Sketcher, Subject } from './sketch';
import { straightSketch } from './spline/straight-sketch';
import { teethSketch } from './spline/teeth-sketch';
import { wormOrPair } from './worm/worm-or-pair';

const SKETCHERS: Record<string, Sketcher> = {
  spline: (subject, language) => (isStraight(subject.spec) ? straightSketch : teethSketch)(subject, language),
  cylindrical: gearSketch,
  bevel: axialSection,
  worm: wormOrPair,
};

export const sketchOf: Sketcher = (subject, language) => {
  const sketch = SKETCHERS[subject.plan.family]?.(subject, language);
  return (
    sketch && {
      ...sketch,
      views: sketch.views.map((view, index) => (
        <SketchLanguage key={index} value={language}>
          {view}
        </SketchLanguage>
      )),
    }
  );
};

/** One feature of a part, with the part's `checks` in place of its plan's: a sketch must show the limits that judge. */
export function withChecks(
  { spec, plan, member }: Subject,
  feature: string,
  checks: Characteristic[],
): Subject {
  const characteristics = checks
    .filter(({ key }) => featureKey(key) === feature)
    .map((item) => ({ ...item, key: ownKey(item.key) }));
  const members = { ...plan.members, [member]: { ...plan.members[member], characteristics, offered: [] } };
  return { spec, member, plan: { ...plan, members } };
}
