import { translator } from '@gearcheck/messages';
import { wormScreenMessages } from '@gearcheck/messages/screens/worm';
import { type Sketcher, sentences } from '../sketch';
import { wormShapeOf } from './outlines';
import { PairSketch } from './pair-sketch';
import { WormSketch } from './worm-sketch';

/** A wheel is shown with its worm. */
export const wormOrPair: Sketcher = ({ spec, plan, member }, language) => {
  const t = translator(wormScreenMessages, language);
  const shape = wormShapeOf(spec, plan);
  if (!shape) return undefined;
  const isWorm = member === 'worm';
  const title = t(isWorm ? 'wormSketch' : 'pairSketch');
  return {
    title,
    views: [
      isWorm ? <WormSketch {...shape} label={title} plan={plan} /> : <PairSketch {...shape} label={title} />,
    ],
    note: sentences(!plan.profile && t('straightStandIn')),
  };
};
