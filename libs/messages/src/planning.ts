// Importing this teaches `describe` the wording of planning, which the entry screen need not download.
import { sharedMessages } from './shared';
import { accuracyMessages } from './shared/accuracy';
import { bevelMessages } from './shared/bevel/plan';
import { bevelTableMessages } from './shared/bevel/tables';
import { choiceMessages } from './shared/choices';
import { cylindricalAccuracyMessages } from './shared/cylindrical/accuracy';
import { cylindricalPairMessages } from './shared/cylindrical/pair';
import { cylindricalMessages } from './shared/cylindrical/plan';
import { din5480InputMessages } from './shared/spline/din5480-input';
import { splineInputMessages } from './shared/spline/input';
import { iso4156InputMessages } from './shared/spline/iso4156-input';
import { splineStandardMessages } from './shared/spline/standards';
import { straightSplineInputMessages } from './shared/spline/straight-input';
import { traceMessages } from './shared/traces';
import { wormTableMessages } from './shared/worm/tables';
import type { Catalogue } from './translate';

export const PLANNING_CATALOGUES: Catalogue[] = [
  accuracyMessages,
  bevelMessages,
  bevelTableMessages,
  choiceMessages,
  cylindricalMessages,
  cylindricalAccuracyMessages,
  cylindricalPairMessages,
  iso4156InputMessages,
  splineInputMessages,
  splineStandardMessages,
  din5480InputMessages,
  straightSplineInputMessages,
  traceMessages,
  wormTableMessages,
];

Object.assign(sharedMessages, ...PLANNING_CATALOGUES);
